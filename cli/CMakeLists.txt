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
geospanner_compile_in_batches(geospanner_cli)
geospanner_add_folders(geospanner_cli app commands formats io pictures)
get_target_property(sources geospanner_cli SOURCES)
list(FILTER sources EXCLUDE REGEX "/formats/gis/gdal/")
set_target_properties(geospanner_cli PROPERTIES SOURCES "${sources}")
target_include_directories(geospanner_cli PUBLIC .)
target_link_libraries(geospanner_cli
  PUBLIC geospanner::geometry fmt::fmt FastFloat::fast_float ZLIB::ZLIB
  PRIVATE CLI11::CLI11 EXPAT::EXPAT Iconv::Iconv LZF::LZF nlohmann_json::nlohmann_json TBB::tbb
          ${CMAKE_DL_LIBS})
set_property(SOURCE app/command_line.cpp formats/gis/module.cpp APPEND PROPERTY COMPILE_DEFINITIONS
  GEOSPANNER_VERSION="${PROJECT_VERSION}" GEOSPANNER_GIS_MODULE="${gis_module_folder}/gis.so")
# These run once, for microseconds, and optimising their libraries' templates doubles their build.
set_source_files_properties(app/command_line.cpp app/report.cpp PROPERTIES COMPILE_OPTIONS -O0)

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
