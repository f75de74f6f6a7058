#include <cstdio>

#include "app/command_line.hpp"
#include "app/failure.hpp"
#include "mpi/program.hpp"
#include "mpi/ranks.hpp"

int main(int argc, char** argv) {
  using namespace geospanner::cli;
  Ranks ranks(argc, argv);
  try {
    const Program program = distributed_program(ranks);
    const Request request = parse_command_line(program, argc, argv);
    const ExitStatus status = request.command ? request.command->run() : ExitStatus::done;
    if (ranks.is_root()) std::fputs(request.text.c_str(), stdout);
    ranks.vote();
    return static_cast<int>(status);
  } catch (const OtherRankFailed&) {
    return static_cast<int>(ExitStatus::bad_input);
  } catch (...) {
    const Failure failure = current_failure();
    if (ranks.fail()) std::fprintf(stderr, "geospanner-mpi: %s\n", failure.message.c_str());
    return static_cast<int>(failure.status);
  }
}
