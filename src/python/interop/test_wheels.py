"""The wheels in target, as the tools of the Python Packaging Authority see them."""
import subprocess
import sys
import zipfile
from importlib import metadata
from pathlib import Path

import pytest
from auditwheel.wheel_abi import analyze_wheel_abi

ROOT = Path(__file__).parents[3]


def wheel(platform):
    [found] = (ROOT / "target").glob(f"fermitrap-*-py3-none-{platform}.whl")
    return found


@pytest.mark.parametrize("platform", ["any", "manylinux_*"])
def test_a_wheel_is_fit_to_publish(platform):
    subprocess.run([sys.executable, "-m", "twine", "check", "--strict", wheel(platform)], check=True)
    [installed] = metadata.distributions(path=[str(wheel(platform))])
    texts = {name: installed.read_text(f"licenses/{name}") for name in installed.metadata.get_all("License-File")}
    assert all(texts.values())
    assert texts["LICENSE"] == (ROOT / "LICENSE").read_text(encoding="utf-8")
    assert "Apache License" in texts["libraries/LICENSE"]
    assert ("https://github.com/openjdk/" in texts.get("RUNTIME.txt", "")) == (platform != "any")
    assert "fermitrap/__init__.pyi" in zipfile.ZipFile(wheel(platform)).namelist()


def test_the_tag_is_true_but_for_the_libraries_of_plots_that_the_manual_names():
    for_plots = frozenset({"libfreetype.so.6", "libharfbuzz.so.0"})
    assert all(name in (ROOT / "docs/installing.md").read_text(encoding="utf-8") for name in for_plots)
    linux = wheel("manylinux_*")
    # The wheel holds this one, and the launcher loads it first, by a path that auditwheel cannot know.
    assert "fermitrap/bundle/runtime/lib/server/libjvm.so" in zipfile.ZipFile(linux).namelist()
    aside = for_plots | {"libjvm.so"}
    audit = analyze_wheel_abi(None, None, linux, aside, disable_isa_ext_check=False, allow_graft=False)
    assert linux.stem.endswith(f"-{audit.overall_policy.name}")
