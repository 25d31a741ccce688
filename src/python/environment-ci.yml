# The tools that .ci/run uses. The module itself needs none of them.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - auditwheel=6.6.0
  - flake8=7.3.0
  - hypothesis=6.170.1
  - mypy=2.3.0
  - numpy=2.4.6
  - pandas=3.0.6
  - pip=26.2.1
  - pytest=9.1.1
  - twine=6.2.0
  - xarray=2026.9.0
