"""Usage: wheel.py VERSION BUNDLE FOLDER. Packs the Python module and the bundle into a wheel.

A wheel is a zip file with a list of its contents, so the build needs no Python package.
"""
import base64
import hashlib
import platform
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

MODULE = Path(__file__).resolve().parents[1] / "python" / "fermitrap"
PLAIN, EXECUTABLE = 0o100644, 0o100755


def contents(version: str, tag: str, bundle: Path) -> Iterator[tuple[str, bytes, int]]:
    """Names, bytes and modes. A wheel has no symlinks, so their targets are copied."""
    for folder, place, pattern in ((MODULE, "fermitrap", "*"), (bundle, "fermitrap/bundle", "**/*")):
        for file in sorted(filter(Path.is_file, folder.glob(pattern))):
            mode = EXECUTABLE if file.stat().st_mode & 0o100 else PLAIN
            yield f"{place}/{file.relative_to(folder)}", file.read_bytes(), mode
    for name, text in {
        "METADATA": f"Metadata-Version: 2.1\nName: fermitrap\nVersion: {version}\nRequires-Python: >=3.9\n"
                    "Summary: The exact referee for codes that simulate identical quantum particles\n"
                    "License: MIT; for the runtime and libraries, see fermitrap/bundle/licenses\n",
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: fermitrap\nRoot-Is-Purelib: false\nTag: {tag}\n",
        "entry_points.txt": "[console_scripts]\nfermitrap = fermitrap.__main__:main\n",
    }.items():
        yield f"fermitrap-{version}.dist-info/{name}", text.encode(), PLAIN


def pack(version: str, bundle: Path, folder: Path) -> Path:
    tag = f"py3-none-linux_{platform.machine()}"
    wheel = folder / f"fermitrap-{version}-{tag}.whl"
    unfinished = wheel.with_suffix(".part")
    record_name, record = f"fermitrap-{version}.dist-info/RECORD", ""
    with zipfile.ZipFile(unfinished, "w") as archive:
        def add(name: str, data: bytes, mode: int) -> None:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = mode << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)

        for name, data, mode in contents(version, tag, bundle):
            add(name, data, mode)
            digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
            record += f"{name},sha256={digest},{len(data)}\n"
        add(record_name, f"{record}{record_name},,\n".encode(), PLAIN)
    return unfinished.replace(wheel)


if __name__ == "__main__":
    print("wrote", pack(sys.argv[1].replace("-SNAPSHOT", ".dev0"), Path(sys.argv[2]), Path(sys.argv[3])))
