#!/usr/bin/env bash
# Installs the Python package as users do, each time into a fresh environment outside the checkout.
# It compiles the libraries twice, and takes the last commit for the git URL.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/common.sh"

# The environment's name, what to install, and any GIS files that it must be able to write.
install_and_run() {
  python3 -m venv "$1"
  quietly "$1/bin/pip" install "$2"
  "$1/bin/python" -c '
import geospanner
points = geospanner.generate_points("uniform", 1000)
network = geospanner.greedy_spanner(points, 1.5, base="delaunay")
assert geospanner.verify(points, network, 3).passed
print(network)'
  cp "$checkout/samples/tree.laz" .
  "$1/bin/python" -c '
import sys, geospanner
network = geospanner.greedy_spanner(geospanner.read_points("tree.laz"), max_length=0.15)
for name in sys.argv[1:]: network.save(name)' tree.svg "${@:3}"
  run_main_job "$1/bin/geospanner"
  for name in "${@:3}"; do quietly "$1/bin/geospanner" build europe.csv -o "$name"; done
}

echo "From the folder."
install_and_run from-folder "$checkout" edges.gpkg

echo "From a git URL."
install_and_run from-git "git+file://$checkout" edges.gpkg

echo "From a repaired wheel without GDAL, which loads only those libraries of the system that manylinux allows."
quietly from-folder/bin/pip install auditwheel patchelf
quietly from-folder/bin/pip wheel --no-deps -C cmake.define.GEOSPANNER_WITH_GDAL=OFF -w plain "$checkout"
PATH=$PWD/from-folder/bin:$PATH quietly auditwheel repair -w repaired plain/*.whl
install_and_run from-wheel repaired/*.whl
for file in from-wheel/lib/*/site-packages/geospanner/{_core*.so,bin/geospanner}; do ldd "$file"; done >libraries
if grep -Ev 'geospanner\.libs|vdso|ld-linux|lib(c|m|stdc\+\+|gcc_s|pthread|dl|z|expat)\.so' libraries; then exit 1; fi
