"""Finds the program that does the work."""
import os
import shutil
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def command() -> list[str]:
    """FERMITRAP_JAR, or else a wheel's own runtime, or else a checkout's jar."""
    named = os.environ.get("FERMITRAP_JAR")
    bundled = _PACKAGE / "bundle" / "bin" / "fermitrap"
    if not named and bundled.exists():
        return [str(bundled)]
    jar = os.path.abspath(named or _PACKAGE / "../../../target/fermitrap.jar")
    if not os.path.isfile(jar):
        raise RuntimeError(
            f"there is no jar at {jar}; build it with `mvn -DskipTests package`, "
            "name it in FERMITRAP_JAR, or install the wheel"
        )
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    if not java:
        raise RuntimeError("the jar needs Java 17 or later; install that, or the wheel, which has its own")
    return [java, *os.environ.get("FERMITRAP_JAVA_OPTS", "").split(), "-jar", jar]
