"""Packs the module into a wheel: with the jar for any system, or with the bundle for Linux.

This is the build backend that pip calls. `build_wheel.py [BUNDLE]` packs the jar that is built already, or that
bundle, into target. A wheel is a zip file with a list of its contents, so the build needs no Python package.
"""
import base64
import hashlib
import platform
import re
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

from fermitrap import _runtime

TARGET = _runtime.CHECKOUT / "target"
PLAIN, EXECUTABLE = 0o100644, 0o100755
SUMMARY = "The exact referee for codes that simulate identical quantum particles"
DESCRIPTION = """\
fermitrap gives correctly rounded values for ideal fermions and bosons: in a harmonic trap, in a periodic box, or on
any list of levels. It checks the tables, runs and programs of a simulation against them, and says why they differ.

```python
import fermitrap

fermitrap.exact("U", n=10, beta=3)
fermitrap.compare({"beta": [1], "E": [41.02], "err": [0.01]}, n=10).require()
```

`help(fermitrap)` and the command `fermitrap --help` list the rest.

The wheel for Linux holds a Java runtime, and `RUNTIME.txt` among its licence files says where the source of that is.
Its plots need fontconfig, FreeType, HarfBuzz and a font from the system. The wheel for any other system needs Java 17
or later.
"""

# The name of a file in a wheel, its bytes and its mode.
Entry = tuple[str, bytes, int]


class UnsupportedOperation(Exception):
    """By this name a backend tells that it builds no source archive."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source is the whole repository; build a wheel from that")


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    maven = shutil.which("mvn")
    if not maven:
        sys.exit("fermitrap is built with Maven and a JDK 17 or later, and there is no mvn on the PATH")
    if not (_runtime.CHECKOUT / "pom.xml").is_file():
        sys.exit("src/python is built within its repository; a pip older than 21.3 copies it out, so upgrade pip")
    if subprocess.call([maven, "--batch-mode", "--quiet", "-DskipTests", "package"], cwd=_runtime.CHECKOUT):
        sys.exit("Maven could not build the jar, which takes a JDK 17 or later; see its message above")
    return pack(None, Path(wheel_directory)).name


def files(folder: Path, pattern: str, place: str) -> Iterator[Entry]:
    """A wheel has no symlinks, so their targets are copied."""
    for file in sorted(filter(Path.is_file, folder.glob(pattern)), key=Path.as_posix):
        mode = EXECUTABLE if file.stat().st_mode & 0o100 else PLAIN
        yield f"{place}/{file.relative_to(folder).as_posix()}", file.read_bytes(), mode


def licences(bundle: "Path | None") -> dict[str, bytes]:
    """Ours and those of the libraries, as the jar holds them, and the notice of any runtime."""
    with zipfile.ZipFile(TARGET / _runtime.JAR) as jar:
        ours = {name: Path(name).name for name in jar.namelist() if re.fullmatch(r"META-INF/fermitrap/.+", name)}
        theirs = {
            name: f"libraries/{Path(name).name}"
            for name in jar.namelist()
            if re.fullmatch(r"META-INF/[^/]*(LICENSE|NOTICE)[^/]*", name)
        }
        texts = {place: jar.read(name) for name, place in sorted({**ours, **theirs}.items())}
    if bundle:
        texts["RUNTIME.txt"] = (bundle / "licenses" / "RUNTIME.txt").read_bytes()
        texts["runtime/LICENSE"] = (bundle / "runtime" / "legal" / "java.base" / "LICENSE").read_bytes()
    return texts


def linux_tag(entries: list[Entry]) -> str:
    """It names the newest glibc whose symbols any binary asks for."""
    binaries = [data for _, data, _ in entries if data.startswith(b"\x7fELF")]
    minors = [int(minor) for data in binaries for minor in re.findall(rb"\0GLIBC_2\.(\d+)", data)]
    if not minors:
        sys.exit("the runtime is not linked against glibc, so no manylinux tag is true of it; use the other wheel")
    # Packed relocations are asked for by name, and came with 2.36.
    packed = [36 for data in binaries if b"\0GLIBC_ABI_DT_RELR\0" in data]
    # For most processors pip knows no tag older than 2.17.
    return f"manylinux_2_{max(17, *minors, *packed)}_{platform.machine()}"


def metadata(version: str, tag: str, bundle: "Path | None") -> dict[str, bytes]:
    """The files of the folder .dist-info, but for the list of contents."""
    texts = licences(bundle)
    runtime = "; the Java runtime is under the GPL 2 with the Classpath Exception" if bundle else ""
    fields = [
        "Metadata-Version: 2.4",
        "Name: fermitrap",
        f"Version: {version}",
        f"Summary: {SUMMARY}",
        f"License: MIT; the libraries are under those that THIRD-PARTY.txt names{runtime}",
        *(f"License-File: {name}" for name in texts),
        "Classifier: Topic :: Scientific/Engineering :: Physics",
        "Classifier: Typing :: Typed",
        "Requires-Python: >=3.9",
        "Description-Content-Type: text/markdown",
    ]
    wheel = ["Wheel-Version: 1.0", "Generator: fermitrap", f"Root-Is-Purelib: {str(not bundle).lower()}", f"Tag: {tag}"]
    return {
        **{f"licenses/{name}": text for name, text in texts.items()},
        "METADATA": "\n".join([*fields, "", DESCRIPTION]).encode(),
        "WHEEL": "\n".join([*wheel, ""]).encode(),
        "entry_points.txt": b"[console_scripts]\nfermitrap = fermitrap.__main__:main\n",
    }


def pack(bundle: "Path | None", folder: Path) -> Path:
    version = _runtime.version()
    program = list(
        files(bundle, "**/*", f"fermitrap/{_runtime.BUNDLE}") if bundle else files(TARGET, _runtime.JAR, "fermitrap")
    )
    tag = "py3-none-" + (linux_tag(program) if bundle else "any")
    info = f"fermitrap-{version}.dist-info"
    entries = [
        *files(_runtime.PACKAGE, "*", "fermitrap"),
        (f"fermitrap/{_runtime.VERSION_FILE}", version.encode(), PLAIN),
        *program,
        *((f"{info}/{name}", data, PLAIN) for name, data in metadata(version, tag, bundle).items()),
    ]
    record = "".join(f"{name},sha256={digest(data)},{len(data)}\n" for name, data, _ in entries)
    entries.append((f"{info}/RECORD", f"{record}{info}/RECORD,,\n".encode(), PLAIN))
    wheel = folder / f"fermitrap-{version}-{tag}.whl"
    unfinished = wheel.with_suffix(".part")
    with zipfile.ZipFile(unfinished, "w") as archive:
        for name, data, mode in entries:
            entry = zipfile.ZipInfo(name)
            entry.external_attr = mode << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return unfinished.replace(wheel)


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


if __name__ == "__main__":
    print("wrote", pack(Path(sys.argv[1]) if sys.argv[1:] else None, TARGET).relative_to(_runtime.CHECKOUT))
