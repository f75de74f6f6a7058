option(GEOSPANNER_WITH_GDAL "Read and write GIS formats, if GDAL is found" ON)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
foreach(package EXPAT FastFloat fmt Iconv LZF TBB ZLIB)
  find_package(${package} ${io_need})
  if(NOT ${package}_FOUND)
    message(STATUS "geospanner::io is not built, since ${package} was not found")
    return()
  endif()
endforeach()

geospanner_add_library(io)
get_target_property(sources geospanner_io SOURCES)
list(FILTER sources EXCLUDE REGEX "/src/gis/gdal/")
set_target_properties(geospanner_io PROPERTIES SOURCES "${sources}")
target_link_libraries(geospanner_io
  PUBLIC geospanner::geometry
  PRIVATE EXPAT::EXPAT fmt::fmt Iconv::Iconv LZF::LZF TBB::tbb ZLIB::ZLIB ${CMAKE_DL_LIBS}
          $<BUILD_INTERFACE:FastFloat::fast_float>)
file(RELATIVE_PATH from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/geospanner/gis.so)
target_compile_definitions(geospanner_io PRIVATE
  GEOSPANNER_VERSION="${PROJECT_VERSION}" GEOSPANNER_INSTALLED_GIS_MODULE="${from_program}")

# The program and the tests also use the private headers, to stream and to share files among ranks.
add_library(geospanner_io_internals INTERFACE)
target_include_directories(geospanner_io_internals INTERFACE src ${PROJECT_SOURCE_DIR}/lib/src)
target_link_libraries(geospanner_io_internals INTERFACE geospanner::io fmt::fmt ZLIB::ZLIB)

# A folder that is not named here is compiled file by file.
geospanner_compile_together(geospanner_io bytes LEVEL -O2
                            FILES src/text/*.cpp src/streams/*.cpp src/tables/*.cpp
                                  src/points/clouds/laz/*.cpp src/points/text/*coordinate*.cpp)
geospanner_compile_together(geospanner_io points LEVEL -O1
                            FILES src/common/*.cpp src/gis/*.cpp src/points/*.cpp src/points/*/*.cpp
                            EXCEPT "/text/[a-z_]*coordinate[a-z_]*.cpp$")
geospanner_compile_together(geospanner_io networks LEVEL -O1
                            FILES src/graphs/*.cpp src/edges/*.cpp src/maps/*.cpp src/outputs/*.cpp
                                  src/pictures/*.cpp)

include(src/pictures/viewer/embed.cmake)
geospanner_embed_viewer(${CMAKE_CURRENT_BINARY_DIR}/generated)
target_include_directories(geospanner_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

if(GEOSPANNER_WITH_GDAL)
  find_package(GDAL 3.4 QUIET)
endif()
if(GEOSPANNER_WITH_GDAL AND GDAL_FOUND)
  add_subdirectory(src/gis/gdal)
  add_dependencies(geospanner_io geospanner_gis)
  # See geospanner/io/error.hpp. This project's own programs find the module from where they lie.
  if(NOT PROJECT_IS_TOP_LEVEL)
    target_compile_definitions(geospanner_io INTERFACE
      $<BUILD_INTERFACE:GEOSPANNER_GIS_MODULE="$<TARGET_FILE:geospanner_gis>">)
  endif()
  set(installed ${CMAKE_INSTALL_LIBDIR}/geospanner/gis.so)
  if(NOT IS_ABSOLUTE ${installed})
    set(installed $<INSTALL_PREFIX>/${installed})
  endif()
  target_compile_definitions(geospanner_io INTERFACE
    $<INSTALL_INTERFACE:GEOSPANNER_GIS_MODULE="${installed}">)
else()
  message(STATUS "GIS formats are not built, since GDAL 3.4 or later was not found or not wanted")
  file(REMOVE ${PROJECT_BINARY_DIR}/lib/geospanner/gis.so)
endif()
