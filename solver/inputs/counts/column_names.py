"""The names that agencies give to the columns of counts and records, folded, with the most telling first."""

SITE = ("site", "station", "posto", "id")
KM = ("km",)
CODE = ("vlcodigo",)
VOLUME = ("volume", "aadt", "vmda", "vmd", "vdm", "tdpa", "count")
