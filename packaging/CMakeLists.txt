# The man pages and the completion are printed from the commands' own descriptions, by programs
# that have to run here.
if(CMAKE_CROSSCOMPILING)
  return()
endif()

add_library(geospanner_man_page STATIC man_page.cpp)
geospanner_configure(geospanner_man_page)
target_compile_definitions(geospanner_man_page PRIVATE GEOSPANNER_VERSION="${PROJECT_VERSION}")
target_link_libraries(geospanner_man_page PUBLIC geospanner_cli)

# Further arguments are what the program's commands need to be linked with.
function(geospanner_add_man_page program component)
  set(printer print_${program}_page)
  add_executable(${printer} ${program}.cpp)
  geospanner_configure(${printer})
  target_link_libraries(${printer} PRIVATE geospanner_man_page ${ARGN})
  set_target_properties(${printer} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  add_custom_command(OUTPUT ${program}.1.gz
    COMMAND ${printer} > ${program}.1
    COMMAND gzip -9nf ${program}.1
    DEPENDS ${printer})
  add_custom_target(${program}_manual ALL DEPENDS ${program}.1.gz)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz
          DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT ${component})
endfunction()

add_custom_command(OUTPUT geospanner.bash
  COMMAND geospanner --completion > geospanner.bash
  DEPENDS geospanner)
add_custom_target(geospanner_completion ALL DEPENDS geospanner.bash)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/geospanner.bash RENAME geospanner
        DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/bash-completion/completions COMPONENT program)

geospanner_add_man_page(geospanner program)
if(TARGET geospanner-mpi)
  geospanner_add_man_page(geospanner-mpi mpi geospanner_mpi_commands)
endif()
