"""Tell from its titles what each column of a table of records holds."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....errors import InputError
from ....translation import listing, tr
from ...fields import fold, match
from .. import column_names as names
from ..directions import UNSTATED, Direction
from ..site_labels import site_key, titles_of
from ..volume_columns import describe_columns, guess_columns
from .dates import month_number

ROLES = {
    "site": (*(name for name in names.SITE if name != "id"), *names.CODE, "id"),
    "date": names.DATE,
    "year": names.YEAR,
    "month": names.MONTH,
    "day": names.DAY,
    "hour": names.HOUR,
    "minute": names.MINUTE,
    "direction": names.DIRECTION,
    "class": names.CLASS,
    "volume": (),
}
DATE_ORDERS = ("dmy", "mdy", "ymd")
_HOUR_TITLE = re.compile(r"(?i)[^\W\d]{0,7}[ _]?([012]?\d)(?:h|[:h]00(?::00)?)?(?:\s*(?:-|a|às|to)\s*[\d:h]+)?")


@dataclass(frozen=True)
class Wishes:
    """What is known before the table is opened."""

    named: dict[str, list[str]]
    """The columns that the planner named, by role."""
    date_order: str | None
    volume_fields: Sequence[str]
    """These are the volumes, if the table has them and no others are named."""
    sites: Collection[str]
    """The `site_key` of every name that the counts have."""

    @staticmethod
    def of(record_fields: Sequence[str], volume_fields: Sequence[str], sites: Collection[str]) -> Wishes:
        named: dict[str, list[str]] = defaultdict(list)
        for rule in record_fields:
            role, _, column = (part.strip() for part in rule.partition("="))
            role = role.lower().replace("-", "_")
            if not column or not (role in ROLES or (role == "date_order" and column.lower() in DATE_ORDERS)):
                raise InputError(
                    tr(
                        'Write a record field as ROLE=COLUMN, not "{rule}". The roles are: {roles}. '
                        "The order of a date is date_order=dmy, mdy or ymd.",
                        rule=rule,
                        roles=", ".join(ROLES),
                    )
                )
            named[role].append(column)
        order = named.pop("date_order", [""])[-1].lower()
        return Wishes(dict(named), order or None, volume_fields, sites)


class ValueColumn(NamedTuple):
    """A column of vehicles, with what its title says of them."""

    title: str
    direction: Direction = UNSTATED
    site: str | None = None
    hour: int | None = None
    month: int | None = None
    year: int = 0
    is_daily_mean: bool = False


@dataclass(frozen=True)
class Layout:
    roles: dict[str, str]
    """The title of each role that has one column."""
    classes: list[str]
    values: list[ValueColumn]

    @property
    def titles(self) -> list[str]:
        return list(dict.fromkeys([*self.roles.values(), *self.classes, *(value.title for value in self.values)]))


def find_layout(name: str, header: Sequence[str], wishes: Wishes) -> Layout | None:
    """Give the layout if this row is a header: it has volumes, and tells their sites."""
    titles = [title for title in header if title]
    named = {role: [match(titles, column) or "" for column in columns] for role, columns in wishes.named.items()}
    if not all(map(all, named.values())):
        return None
    free = [title for title in titles if not any(title in columns for columns in named.values())]
    found: dict[str, list[str]] = {}
    for role, usual in ROLES.items():
        found[role] = named.get(role) or titles_of(free, usual)
        free = [title for title in free if title not in found[role][: None if role == "class" else 1]]
    # With a date, such a column only repeats a part of it, or holds the weekday.
    if found["date"] and not any(role in named for role in ("year", "month", "day")):
        found["year"] = found["month"] = found["day"] = []
    elif found["date"] and "date" not in named:
        found["date"] = []
    roles = {role: columns[0] for role, columns in found.items() if columns and role not in ("class", "volume")}
    values = _value_columns(free, titles, roles, found["volume"], wishes)
    if not values or not ("site" in roles or values[0].site):
        return None
    layout = Layout(roles, found["class"], values)
    for title in layout.titles:
        if [fold(each) for each in titles].count(fold(title)) > 1 and titles.count(title) > 1:
            raise InputError(tr('{name} has two columns "{column}". Remove one.', name=name, column=title))
    return layout


def _value_columns(
    free: list[str], titles: list[str], roles: dict[str, str], named: list[str], wishes: Wishes
) -> list[ValueColumn]:
    """Find the vehicles: in columns of volumes, or in a column for each hour, each month or each site."""
    chosen = named or [match(titles, field) or "" for field in wishes.volume_fields]
    volumes = describe_columns(chosen, titles) if chosen and all(chosen) else []
    is_dated = "date" in roles or "day" in roles or "month" in roles
    if not volumes:
        hours = {int(found[1]): title for title in free if (found := _HOUR_TITLE.fullmatch(title))}
        if is_dated and "site" in roles and sorted(hours) in (list(range(24)), list(range(1, 25))):
            return [ValueColumn(title, hour=hour - min(hours)) for hour, title in hours.items()]
        months = {month: title for title in free if (month := month_number(title))}
        if "year" in roles and not is_dated and len(months) == 12:
            return [ValueColumn(title, month=month) for month, title in months.items()]
        if is_dated and "site" not in roles and any(site_key(title) in wishes.sites for title in free):
            other = titles_of(
                free, (*names.YEAR, *names.MONTH, *names.DAY, *names.WEEKDAY, *names.TOTAL, *names.ROW_NUMBER)
            )
            return [ValueColumn(title, site=title) for title in dict.fromkeys(free) if title not in other]
    return [
        ValueColumn(each.title, each.direction, year=each.year, is_daily_mean=each.is_daily_mean)
        for each in volumes or guess_columns(free)
    ]


def no_layout(name: str, header: Sequence[str], wishes: Wishes) -> InputError:
    """Say what the likeliest header lacks."""
    titles = [title for title in header if title]
    fields = listing([title[:60] for title in titles], 40)
    if not titles:
        return InputError(tr("{name} has no row with a site, a date and a volume.", name=name))
    for column in (column for columns in wishes.named.values() for column in columns if not match(titles, column)):
        return InputError(
            tr('{layer} has no field "{field}". Its fields are: {fields}.', layer=name, field=column, fields=fields)
        )
    role = "volume" if "site" in wishes.named or titles_of(titles, names.SITE) else "site"
    return InputError(
        tr(
            "{name} needs columns for the site and the volume, or a column for each site under its name in the "
            "counts. Name the column with the record field {role}=COLUMN. Its columns are: {fields}.",
            name=name,
            role=role,
            fields=fields,
        )
    )
