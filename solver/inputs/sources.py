"""What each known source means by its fields and values. Only data: every entry point reads layers through it.

Field names and Brazilian values are written folded (see `fields.fold`), since layers spell them in many ways. A
field is read on its own, so a layer that keeps only some of a source's fields is still understood.
"""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple


class RoadClass(IntEnum):
    UNKNOWN = 0
    MOTORWAY = 1
    """Entered only at its junctions."""
    MAIN = 2
    MINOR = 3
    RESIDENTIAL = 4


class Surface(IntEnum):
    """How far a road is built."""

    UNKNOWN = 0
    PLANNED = 1
    UNPAVED = 2
    PAVED = 3
    DUAL = 4
    FERRY = 5


class RoadFields(NamedTuple):
    """The fields in which a source keeps each fact, the most telling first."""

    name: tuple[str, ...] = ()
    federal_number: tuple[str, ...] = ()
    """Holds 101 for the BR-101."""
    jurisdiction: tuple[str, ...] = ()
    surface: tuple[str, ...] = ()
    surface_beneath: tuple[str, ...] = ()
    """Of the state road on which a planned federal road runs."""
    coincident: tuple[str, ...] = ()
    """Names another road whose roadway a stretch shares. The stretch may then be called planned, yet be in use."""
    role: tuple[str, ...] = ()
    km_start: tuple[str, ...] = ()
    km_end: tuple[str, ...] = ()
    state: tuple[str, ...] = ()
    code: tuple[str, ...] = ()
    urban: tuple[str, ...] = ()
    """Says yes where a stretch crosses a built-up area."""
    end_places: tuple[str, ...] = ()
    """The words for where a stretch starts and ends."""
    municipality: tuple[str, ...] = ()
    """The one that a stretch lies in."""
    administration: tuple[str, ...] = ()
    """Who runs a road, such as a concession."""
    in_use: tuple[str, ...] = ()
    """Says no where a road is not open to traffic."""
    secondary: tuple[str, ...] = ()
    """Says "Coinc" where two highways share a stretch, and the other one gives it its name."""
    principal_code: tuple[str, ...] = ()
    """Begins with the code of the highway that gives a shared stretch its name."""


ROAD_SOURCES = {
    "DER-SP": RoadFields(
        name=("rodovia",),
        jurisdiction=("jurisdicao",),
        surface=("tipopista",),
        coincident=("subposicao", "sobreposic", "sobreposicao"),
        role=("tiporodovi", "tiporodovia"),
        km_start=("kminicial",),
        km_end=("kmfinal",),
        code=("subtrecho",),
        urban=("perimetrou", "perimetrourbano"),
        end_places=("descricaoi", "descricaof"),
        municipality=("municipio",),
    ),
    "DNIT's SNV": RoadFields(
        federal_number=("vlbr", "codigobr", "br"),
        surface=("dssuperfi", "dssuperficie", "sglegenda", "dslegenda", "dssupfed", "superficiefederal"),
        surface_beneath=("supestco", "supestcoinc", "supestcoincidente", "superficieestcoincidente"),
        km_start=("vlkminic", "vlkminicial"),
        km_end=("vlkmfina", "vlkmfinal"),
        state=("sguf", "unidadefe"),
        code=("vlcodigo", "codigosnv"),
        role=("nmtipotr", "nmtipotrecho"),
        end_places=("dslocali", "dslocalf", "localini", "localfim"),
    ),
    # The last name of some is what a shapefile makes of the long one.
    "DNIT's web service and tables": RoadFields(
        surface_beneath=("superficieestadualcoincidente", "superficieestadual", "superfic1"),
        coincident=("estadualcoincidente", "estcoinc", "estadualc"),
        km_start=("quilometrageminicio", "quilometrageminicial", "quilometra"),
        km_end=("quilometragemfim", "quilometragemfinal", "quilomet1"),
        state=("unidadefederacao",),
        role=("nometipotrecho", "nometipo"),
        end_places=("localinic",),
        administration=("dstipoad", "dstipoadm", "tipoadministracao", "administracao", "administra"),
        secondary=("desccoinc", "desconsiderarcoinc"),
        principal_code=("dscoinc", "coincidenciafederal", "coincidenc"),
    ),
    "OpenStreetMap and Geofabrik": RoadFields(name=("ref",)),
    "state layers and IBGE's base maps": RoadFields(
        name=("sigla", "codtrechorodov", "codtrechorod", "codtrechor", "nome", "name", "road"),
        jurisdiction=("esfera", "jurisdicao", "jurisdica"),
        surface=("situacao", "superficie", "situacaofisica", "situacaofi", "status", "revestimento", "revestimen"),
        km_start=("kminicio", "kmini", "kminic", "kmi", "kmstart", "startkm", "fromkm"),
        km_end=("kmfim", "kmfin", "kmf", "kmend", "endkm", "tokm"),
        state=("uf", "siglauf"),
        code=("codigosre", "codsre", "sre", "codtrecho", "codigotrecho"),
        urban=(
            "trechourbano", "urbano", "urban", "emperimetrourbano", "emperimetr", "trechoemperimetrourbano",
            "trechoempe",
        ),
        in_use=("operacional", "operaciona"),
        end_places=("localinicio", "localinicial", "localfinal", "inicio", "fim"),
    ),
}  # fmt: skip
ROAD_FIELDS = RoadFields(*(tuple(dict.fromkeys(sum(names, ()))) for names in zip(*ROAD_SOURCES.values())))
"""Of all the sources together."""

SURFACES = {
    value: surface
    for surface, values in {
        Surface.PLANNED: "pla plan planejada planejado projetada planned",
        Surface.UNPAVED: "imp len eoi eop npav implantada leitonatural naopavimentada naopavimentado terra "
        "trechodebarro revestimentoprimario emobradeimplantacao emobrasdeimplantacao emobradepavimentacao "
        "emobrasdepavimentacao unpaved",
        Surface.PAVED: "pav eod pavimentada pavimentado asfalto emobradeduplicacao emobrasdeduplicacao paved",
        Surface.DUAL: "dup duplicada duplicado pistadupla",
        Surface.FERRY: "trv travessia balsa",
    }.items()
    for value in values.split()
}
SURFACE_PHRASES = {
    Surface.PLANNED: r"^(rodovia|via|trecho)?(planejad|projetad)",
    Surface.UNPAVED: r"leitonatural|revestimentoprimario|revestimentosolto|semrevestimento|naopaviment|sempaviment|"
    r"cascalh|^(estrada)?deterra",
    Surface.DUAL: r"(?<!nao)duplicad|pistadupla",
    Surface.PAVED: r"pavimentad|asfalt|^calcad",
}
"""Patterns for the values that `SURFACES` lacks, such as "Sem revestimento (leito natural)". The first to fit holds."""
NOT_OPEN = r"emconstrucao|underconstruction|(abandonad|destruid|interditad|desativad)[ao]|(propriedade)?particular"
"""A pattern for a whole surface or jurisdiction that says that the public may not be able to use a road."""
FASTEST = 200
"""A higher speed is a code for "unknown", such as 999."""
SURFACE_SPEEDS = {Surface.PLANNED: 20, Surface.UNPAVED: 40, Surface.PAVED: 70, Surface.DUAL: 100, Surface.FERRY: 15}
"""In km/h, like every speed here."""
RAMP_ROLES = {"dispositivo", "alca"}
URBAN_ROLES = {"travessiaurbana"}
STATES = frozenset("AC AL AM AP BA CE DF ES GO MA MG MS MT PA PB PE PI PR RJ RN RO RR RS SC SE SP TO".split())  # noqa: SIM905

# OpenStreetMap. Geofabrik's shapefiles have the same classes in `fclass`.
USUAL_LAYERS = {"roads": r"gis_osm_roads_free(_\d)?", "municipalities": r"gis_osm_places_free(_\d)?"}
"""Patterns for the layer to take from a download that has many."""
OSM_CLASS_FIELDS = ("highway", "fclass")
OSM_ID_FIELDS = ("osmid", "fullid", "osmwayid")
OSM_ROADS = {
    "motorway": (RoadClass.MOTORWAY, 100),
    "trunk": (RoadClass.MAIN, 80),
    "primary": (RoadClass.MAIN, 70),
    "secondary": (RoadClass.MAIN, 60),
    "tertiary": (RoadClass.MINOR, 50),
    "unclassified": (RoadClass.MINOR, 40),
    "road": (RoadClass.MINOR, 40),
    "unknown": (RoadClass.MINOR, 40),
    "residential": (RoadClass.RESIDENTIAL, 30),
    "living_street": (RoadClass.RESIDENTIAL, 10),
}
"""The class and speed of each `highway` that carries trips. With `_link` it is a ramp."""
RAMP_SPEED = 50
OSM_LANES = {"service", "track", *(f"track_grade{grade}" for grade in range(1, 6))}
"""Cars can use these, but trips between municipalities do only to reach a ferry."""
OSM_PATHS = {
    "footway", "path", "cycleway", "steps", "pedestrian", "bridleway", "corridor", "platform", "elevator", "busway",
    "bus_guideway", "raceway", "escape", "via_ferrata", "construction", "proposed", "planned", "abandoned", "disused",
    "razed", "rest_area", "services", "bus_stop", "emergency_bay", "no", "none", "dismantled", "demolished", "removed",
    "ladder", "scramble", "trail", "crossing", "sidewalk", "traffic_island", "emergency_access_point", "street_lamp",
}  # fmt: skip
"""These carry no trips. A class that is in none of these lists may, so it stays in."""
OSM_OTHER_LINES = (
    "waterway", "railway", "aerialway", "barrier", "man_made", "power", "natural", "route", "other_tags",
)  # fmt: skip
"""A line with one of these and no `highway` is no road."""
OSM_FERRIES = {"ferry", "shuttle_train"}
OSM_ACCESS = ("motorcar", "motor_vehicle", "vehicle", "access")
"""The first of these that a way has says whether cars may use it."""
OSM_EXCEPTIONS = ("hgv", "goods", "bus", "psv")
"""A way closed to cars is still a route if it is open to one of these."""
OSM_OPEN = {"yes", "designated", "permissive"}
OSM_NOT_PUBLIC = {
    "no", "private", "agricultural", "forestry", "delivery", "customers", "permit", "military", "emergency",
    "official", "residents", "employees", "psv", "bus",
}  # fmt: skip
"""Values of an access tag that keep the public's cars out."""
LOCAL_SPEED = 5
"""On a road that is only for reaching a destination on it. Trips then use it only where they must."""
OSM_BLOCKS = {
    "block", "bollard", "jersey_barrier", "chain", "debris", "log", "rope", "fence", "wall", "ditch", "planter",
    "cycle_barrier", "motorcycle_barrier", "bus_trap", "sump_buster", "stile", "turnstile", "kissing_gate", "yes",
}  # fmt: skip
"""Barriers that stop cars unless a tag lets them pass. Others, such as gates, stop them only if a tag says so."""
OSM_ROUNDABOUTS = {"roundabout", "circular"}
OSM_AT_GRADE = {"building_passage", "culvert", "low_water_crossing"}
"""Values of `tunnel` and `bridge` for a road that stays on the ground."""
OSM_UNPAVED = {"unpaved", "compacted", "gravel", "fine_gravel", "dirt", "earth", "ground", "sand", "grass", "mud"}
OSM_ROAD_TAGS = ("ref", "bridge", "tunnel", "layer", "oneway", "junction", "maxspeed", "surface", "access", "route")
"""These become fields of the roads, as does any other tag that an option names."""
OSM_MORE_TAGS = ("lanes", "toll", "hgv", "smoothness", "width", "lit", "ford")
"""QGIS expressions can use these too."""
OSM_PLACES = {"city", "town", "village", "national_capital"}
OSM_OTHER_PLACES = {
    "hamlet", "suburb", "locality", "farm", "isolated_dwelling", "neighbourhood", "quarter", "island", "islet",
    "region", "county", "state", "country", "square", "municipality", "borough",
}  # fmt: skip
OSM_PLACE_TAGS = ("population",)

TOWN_SOURCES = {
    "IBGE": ("nomemunicipio", "nomedomunicipio", "nmmun", "nmmunicip", "nmmunicipio", "nomemunic", "nomemuni"),
    "geobr": ("namemuni",),
    "others": ("nomemun", "nomunicipio", "nome", "name", "municipio", "municipality", "cidade", "city", "town"),
    "GADM, whose deepest level names the feature": ("name5", "name4", "name3", "name2", "name1"),
}
TOWN_NAMES = sum(TOWN_SOURCES.values(), ())
TOWN_STATE_FIELDS = (
    "uf", "siglauf", "sguf", "ufsigla", "abbrevstate", "nmuf", "nomeuf", "namestate", "codigouf", "coduf", "cduf",
    "codestate", "estado", "state",
)  # fmt: skip
WIDER_THAN_TOWN = r"uf$|^uf|estado|state|regi|rgi|meso|micro|pais|country|provinc"
"""A pattern for the fields that name what a municipality lies in."""
POPULATION = (
    r"(?:qtde?|qt|nr|nu|num|vl|n|total|tot|estimativa|est)?(?:de)?(?:pop(?:ul(?:a(?:c(?:ao?)?|t(?:ion?)?)?)?)?|hab(?:itantes)?|inhabitants|"
    r"poblacion|pessoas)(?:total|tot|est|estim|estimada|residente|res|censo|ibge|max)*(\d{2}|\d{4})?"
)
"""A pattern for the whole name of a population field. Its group is the year."""
