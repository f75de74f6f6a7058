option(GEOSPANNER_WITH_GDAL "Read and write GIS formats, if GDAL is found" ON)
option(GEOSPANNER_WITH_MPI "Build geospanner-mpi, if MPI is found" ON)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(CLI11 REQUIRED)
find_package(EXPAT REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(FastFloat REQUIRED)
find_package(Iconv REQUIRED)
find_package(LZF REQUIRED)
find_package(TBB REQUIRED)
find_package(ZLIB REQUIRED)

# All of the program but main, for the tests, fuzzers and benchmarks to link too.
add_library(geospanner_cli STATIC)
geospanner_configure(geospanner_cli)
geospanner_add_folders(geospanner_cli app commands formats io pictures)
get_target_property(sources geospanner_cli SOURCES)
list(FILTER sources EXCLUDE REGEX "/formats/gis/gdal/")
set_target_properties(geospanner_cli PROPERTIES SOURCES "${sources}")
target_include_directories(geospanner_cli PUBLIC .)
target_link_libraries(geospanner_cli
  PUBLIC geospanner::geometry fmt::fmt FastFloat::fast_float ZLIB::ZLIB
  PRIVATE CLI11::CLI11 EXPAT::EXPAT Iconv::Iconv LZF::LZF nlohmann_json::nlohmann_json TBB::tbb
          ${CMAKE_DL_LIBS})
target_compile_definitions(geospanner_cli PRIVATE
  GEOSPANNER_VERSION="${PROJECT_VERSION}" GEOSPANNER_GIS_MODULE="${gis_module_folder}/gis.so")

# By how often the code runs: for each byte, for each row, and a few times. A folder that is not
# named here is compiled file by file.
geospanner_compile_together(geospanner_cli bytes LEVEL -O2
                            FILES io/*.cpp formats/points/clouds/laz/*.cpp
                                  formats/points/text/coordinate_columns.cpp)
geospanner_compile_together(geospanner_cli formats LEVEL -O1
                            FILES formats/*/*.cpp formats/points/*/*.cpp
                            EXCEPT "/coordinate_columns.cpp$")
geospanner_compile_together(geospanner_cli commands LEVEL -Og
                            FILES app/*.cpp commands/*.cpp pictures/*.cpp
                            EXCEPT "/app/(command_line|report).cpp$")
geospanner_compile_together(geospanner_cli flags_and_report LEVEL -O0
                            FILES app/command_line.cpp app/report.cpp)

include(pictures/viewer/embed.cmake)
geospanner_embed_viewer(${CMAKE_CURRENT_BINARY_DIR}/generated)
target_include_directories(geospanner_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

add_executable(geospanner main.cpp)
geospanner_configure(geospanner)
target_link_libraries(geospanner PRIVATE geospanner_cli)
set_target_properties(geospanner PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)

if(GEOSPANNER_WITH_GDAL)
  find_package(GDAL 3.4)
endif()
if(GEOSPANNER_WITH_GDAL AND GDAL_FOUND)
  add_subdirectory(formats/gis/gdal)
  add_dependencies(geospanner geospanner_gis)
else()
  file(REMOVE ${PROJECT_BINARY_DIR}/${gis_module_folder}/gis.so)
endif()

if(GEOSPANNER_WITH_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI COMPONENTS CXX)
  if(MPI_CXX_FOUND)
    add_subdirectory(mpi)
  endif()
endif()
