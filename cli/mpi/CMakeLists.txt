# All of the program but main, for its man page to link too.
add_library(geospanner_mpi_commands STATIC bisection.cpp build.cpp distribute.cpp edge_output.cpp
            graph_part.cpp neighbourhood.cpp rank_run.cpp ranks.cpp sparsify.cpp survey.cpp)
geospanner_configure(geospanner_mpi_commands)
geospanner_compile_together(geospanner_mpi_commands ranks FILES *.cpp EXCEPT "/main.cpp$")
target_link_libraries(geospanner_mpi_commands PUBLIC geospanner_cli PRIVATE MPI::MPI_CXX)

add_executable(geospanner-mpi main.cpp)
geospanner_configure(geospanner-mpi)
geospanner_find_libraries_from(geospanner-mpi ${CMAKE_INSTALL_FULL_BINDIR})
target_link_libraries(geospanner-mpi PRIVATE geospanner_mpi_commands)
set_target_properties(geospanner-mpi PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)
