add_library(geospanner_gis MODULE)
geospanner_configure(geospanner_gis)
geospanner_add_folders(geospanner_gis .)
geospanner_compile_together(geospanner_gis gis FILES *.cpp LEVEL -O1)
# It takes plain types from the libraries, and none of their code.
target_include_directories(geospanner_gis PRIVATE ${PROJECT_SOURCE_DIR}/io/src
  ${PROJECT_SOURCE_DIR}/io/include ${PROJECT_SOURCE_DIR}/lib/src
  ${PROJECT_SOURCE_DIR}/geometry/include ${PROJECT_SOURCE_DIR}/lib/include)
target_compile_definitions(geospanner_gis PRIVATE GEOSPANNER_VERSION="${PROJECT_VERSION}")
target_link_libraries(geospanner_gis PRIVATE GDAL::GDAL fmt::fmt)
set_target_properties(geospanner_gis PROPERTIES
  PREFIX "" OUTPUT_NAME gis CXX_VISIBILITY_PRESET hidden
  LIBRARY_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/lib/geospanner>)
