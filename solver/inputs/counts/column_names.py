"""The names that agencies give to the columns of counts and records. All are folded, and the most telling is first."""

from ..sources import ROAD_FIELDS


def _names(words: str) -> tuple[str, ...]:
    return tuple(words.split())


SITE = _names(
    "station site siteid stationid sitenumber stationnumber siteno stationno sitecode stationcode countpointid "
    "countpoint counterid counter idequipamento equipamento idposto codposto codigoposto posto postodecontagem estacao "
    "idestacao pracadepedagio praca ponto contador estacion idestacion caseta zst zahlstelle dznr cosit sitename "
    "stationname locationid detectorid detector sensorid sensor id location local name nome nombre"
)
ROAD = _names(
    "road roadname rodovia nomerodovia sgrodovia ref route routeid routename roadnumber highway carretera ruta estrada "
    "via strasse sigla"
)
STATE = _names("roadstate state estado entidad province provincia") + ROAD_FIELDS.state
KM = _names("km kmm vlkm quilometro kilometro kilometre kilometer marcokm marcoquilometrico chainage pk")
KM_START = ("vlkmiestim", "kmfrom", *ROAD_FIELDS.km_start)
KM_END = ("vlkmfestim", "kmto", *ROAD_FIELDS.km_end)
CODE = (*ROAD_FIELDS.code, *_names("roadcode snv codsnv trechosnv"))
ROW_NUMBER = _names("id fid gid objectid ogcfid index")
"""Two layers that both have such a field do not mean the same thing by it."""

DIRECTION = _names(
    "direction sentido directionoftravel traveldirection traveldir dir sentidodetrafego sentidodecirculacion direcao "
    "direccion richtung fahrtrichtung sens bound"
)
DIRECTIONS = _names("directions sentidos")
"""Holds how many directions were counted."""
STATUS = _names("situacao status situacion estatus active ativo activo emoperacao inservice")
END_OF_SERVICE = _names("datadainativacao datainativacao datadedesativacao datadesativacao decommissioned removed")
OUT_OF_SERVICE = frozenset(
    _names(
        "inativo inativa desativado desativada desligado desligada removido removida retirado foradeoperacao "
        "foradeservico inoperante inactivo inactiva fueradeservicio inactive disabled off offline outofservice "
        "outoforder removed retired decommissioned discontinued closed 0 no nao n false falso"
    )
)

MEAN_VOLUME = _names(
    "aadt vmda vmd vdm vdma tdpa tmda tpda tpd tmd imd imda adt madt tdpm vmdm dtv tmja ddt "
    "volumemediodiario volumemediodiarioanual volumediariomedio annualaveragedailytraffic averagedailytraffic"
)
"""These hold vehicles a day, whatever the period of the row."""
VOLUME = (
    "volume",
    *MEAN_VOLUME,
    *_names(
        "totalvolume volumen vol allmotorvehicles allvehicles totalvehicles totalveiculos valorvh vh kfz "
        "trafficvolume trafficcount traffic trafego transito vehicles veiculos vehiculos count counts contagem aforo "
        "quantidade total"
    ),
)
CLASS = _names(
    "class vehicleclass vehicletype classe classeveiculo classedeveiculo tipodeveiculo tipoveiculo categoria "
    "categoriaeixo category clase tipodevehiculo tipocobranca tipodecobranca porte eixos lane lanenumber travellane "
    "faixa carril"
)
"""The rows that differ in one of these are added."""
TOTAL = frozenset(_names("total totals totais todos todas all allvehicles alle gesamt sum soma"))

DATE = _names(
    "date data countdate datum fecha datetime timestamp datahora datacontagem datadacontagem dt startdate starttime "
    "mesano anomes yearmonth period periodo"
)
YEAR = _names("year ano anio jahr annee countyear aadtyear anoreferencia anobase yearrecord")
MONTH = _names("month mes monat mois monthrecord")
DAY = _names("day dia tag jour dayrecord")
HOUR = _names("hour hora time horario stunde heure hr starthour hourofday horainicio starttime")
MINUTE = _names("minute minuto min")
WEEKDAY = _names("weekday dayofweek diadasemana diasemana wotag wochentag")
