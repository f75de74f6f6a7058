# The Debian packages that `cpack` makes. They are apart so that the program needs neither MPI nor
# anyone's headers.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The geospanner project" CACHE STRING "The packages' maintainer")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME geospanner)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION
    "The geospanner program builds, verifies and draws sparse networks with a
proven stretch, from tables, point clouds, GIS files and graphs.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libgeospanner-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
    "libtbb-dev, libgmp-dev, libmpfr-dev, libexpat1-dev, libfmt-dev, liblzf-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_RECOMMENDS "geospanner (= ${PROJECT_VERSION})")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SUGGESTS "libboost-dev, libcgal-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The C++20 libraries, their headers and their CMake package.")

set(CPACK_DEBIAN_MPI_PACKAGE_NAME geospanner-mpi)
# Only the mpirun of the MPI that it was linked to can start its ranks.
if(MPI_CXX_LIB_NAMES MATCHES mpich)
  set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS mpich)
else()
  set(CPACK_DEBIAN_MPI_PACKAGE_DEPENDS openmpi-bin)
endif()
set(CPACK_DEBIAN_MPI_DESCRIPTION "Baswana-Sen spanners across several machines, on MPI.")

include(CPack)
