"""Open users' files, and work out how their text is encoded."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from .. import limits
from ..errors import InputError
from ..translation import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Read as Windows-1252, the accented letters of the DOS and Mac code pages turn into these.
_FOREIGN = re.compile(rb"[\x81-\x83\x87\x88\x8d\x8f\x90\x9d]|[A-Za-z][\x8b\x99\x9b\xa1-\xa3\xc6][a-z]|[a-z]\xc6")
_UTF8_LETTER = re.compile(rb"\xc3[\x81-\xbf]")
_STRAY = re.compile("[\udc80-\udcff]")


def require_file(path: Path, limit_mb: int) -> None:
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    limits.require_bytes(path.name, path.stat().st_size, limit_mb)


def read_bytes(path: Path, limit_mb: int) -> bytes:
    require_file(path, limit_mb)
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(tr("{name} cannot be read: {reason}", name=path.name, reason=error.strerror)) from error


def is_utf8(data: bytes) -> bool:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def decode(data: bytes, name: str) -> str:
    """Decode text by its byte-order mark. With none, try UTF-16 (by its zero bytes), UTF-8 and then Windows-1252."""
    head = data[:400]
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if encoding is None and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    encoding = encoding or ("utf-8" if is_utf8(data) else "cp1252")
    try:
        if encoding == "cp1252" and len(_UTF8_LETTER.findall(data)) > 1:
            return _mixed(data)
        if encoding != "cp1252" or not _FOREIGN.search(data):
            return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError:
        pass
    raise InputError(tr("The encoding of {name} is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.", name=name))


def _mixed(data: bytes) -> str:
    """Decode UTF-8 into which some Windows-1252 was pasted."""
    return _STRAY.sub(
        lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252"), data.decode("utf-8", "surrogateescape")
    )
