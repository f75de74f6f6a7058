#include <cstdio>

#include "app/command_line.hpp"
#include "app/failure.hpp"
#include "commands/commands.hpp"
#include "streams/output.hpp"

int main(int argc, char** argv) {
  using namespace geospanner::cli;
  try {
    const Program program = geospanner_program();
    const Request request = parse_command_line(program, argc, argv);
    if (request.command != nullptr) return static_cast<int>(request.command->run());
    Output output("-", "-");
    output.write(request.text);
    output.close();
    return static_cast<int>(ExitStatus::done);
  } catch (...) {
    const Failure failure = current_failure();
    std::fprintf(stderr, "geospanner: %s\n", failure.message.c_str());
    return static_cast<int>(failure.status);
  }
}
