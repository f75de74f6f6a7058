#!/usr/bin/env bash
# Installs the Python package as users do, each time into a fresh environment outside the checkout.
# It compiles the libraries twice, and takes the last commit for the git URL.
set -euo pipefail
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/common.sh"

# The environment's name, and then what to install.
install_and_run() {
  python3 -m venv "$1"
  quietly "$1/bin/pip" install "$2"
  "$1/bin/python" -c '
import geospanner
points = geospanner.generate_points("uniform", 1000)
network = geospanner.greedy_spanner(points, 1.5, base="delaunay")
assert geospanner.verify(points, network, 3).passed
print(network)'
}

echo "From the folder."
install_and_run from-folder "$checkout"

echo "From a git URL."
install_and_run from-git "git+file://$checkout"

echo "From a repaired wheel, which loads no library of the system but those of C and C++."
quietly from-folder/bin/pip install auditwheel patchelf
quietly from-folder/bin/pip wheel --no-deps -w plain "$checkout"
PATH=$PWD/from-folder/bin:$PATH quietly auditwheel repair -w repaired plain/*.whl
install_and_run from-wheel repaired/*.whl
ldd from-wheel/lib/*/site-packages/geospanner/_core*.so >libraries
if grep -Ev 'geospanner\.libs|vdso|ld-linux|lib(c|m|stdc\+\+|gcc_s|pthread|dl)\.so' libraries; then exit 1; fi
