"""Finds the program that does the work."""
import locale
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
CHECKOUT = PACKAGE.parent.parent.parent
# A wheel holds the version, and either the jar or the bundle.
VERSION_FILE, JAR, BUNDLE = "version.txt", "fermitrap.jar", "bundle"
_LEAST_JAVA = 17


def version() -> str:
    """That of pom.xml, which a wheel has a copy of."""
    if (PACKAGE / VERSION_FILE).is_file():
        return (PACKAGE / VERSION_FILE).read_text(encoding="utf-8")
    pom = CHECKOUT / "pom.xml"
    text = pom.read_text(encoding="utf-8") if pom.is_file() else ""
    found = re.search(r"<artifactId>fermitrap</artifactId>\s*<version>(.+?)</version>", text)
    return found[1].replace("-SNAPSHOT", ".dev0") if found else "unknown"


def command() -> list[str]:
    """FERMITRAP_JAR, or else a wheel's own runtime or jar, or else a checkout's jar."""
    named = os.environ.get("FERMITRAP_JAR")
    bundled = PACKAGE / BUNDLE / "bin" / "fermitrap"
    if not named and bundled.exists():
        return [str(bundled)]
    own = PACKAGE / JAR if (PACKAGE / JAR).exists() else CHECKOUT / "target" / JAR
    jar = os.path.abspath(named or own)
    if not os.path.isfile(jar):
        raise RuntimeError(
            f"there is no jar at {jar}; build it with `mvn -DskipTests package`, "
            "name it in FERMITRAP_JAR, or install a wheel"
        )
    return [_java(), *os.environ.get("FERMITRAP_JAVA_OPTS", "").split(), "-jar", jar]


def _java() -> str:
    """The first that is new enough. An older one would exit 1, as if a check had failed."""
    home = os.environ.get("JAVA_HOME")
    found = [home and shutil.which("java", path=os.path.join(home, "bin")), shutil.which("java")]
    unfit = ""
    for java in dict.fromkeys(filter(None, found)):
        release = _release(java)
        if release >= _LEAST_JAVA:
            return java
        unfit += f", and {java} " + (f"is Java {release}" if release else "does not start")
    raise RuntimeError(
        f"the jar needs Java {_LEAST_JAVA} or later{unfit}; install one, and name it in JAVA_HOME or put it on the PATH"
    )


def _release(java: str) -> int:
    """Or 0. Only a java that is a script or a stub, with no file that tells, has to be started for this."""
    try:
        text = (Path(java).resolve().parent.parent / "release").read_text(errors="replace")
    except OSError:
        text = ""
    if "JAVA_VERSION=" not in text:
        asked = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True)
        text = (asked.stderr + asked.stdout).decode(errors="replace")
    found = re.search(r'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', text)
    return int(found[1]) if found else 0


def environment() -> dict[str, str]:
    """On Linux, Java reads names of files by the locale, and as ASCII if that is C or any part of it is missing.

    So it is given the locale that works here, or else UTF-8, which Python uses then too. A program that probe
    starts gets the user's own back.
    """
    variables = dict(os.environ)
    if sys.platform == "linux":
        working = locale.setlocale(locale.LC_CTYPE)
        variables["FERMITRAP_LC_ALL"] = variables.get("LC_ALL", "")
        variables["LC_ALL"] = "C.UTF-8" if working in ("C", "POSIX") else working
    return variables
