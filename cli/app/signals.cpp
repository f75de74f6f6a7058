#include "app/signals.hpp"

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>
#include <thread>

namespace geospanner::cli {
namespace {

/// A signal handler may do next to nothing, so it sends its number down this pipe to a thread.
int signal_pipe[2] = {-1, -1};

void forward_signal(int number) {
  const int saved = errno;
  const auto byte = static_cast<char>(number);
  [[maybe_unused]] const auto written = ::write(signal_pipe[1], &byte, 1);
  errno = saved;
}

void clean_up_on_signal(io::Staging& staging) {
  char number = 0;
  while (::read(signal_pipe[0], &number, 1) != 1) {
    if (errno != EINTR) return;
  }
  const auto lock = staging.abandon();
  std::signal(number, SIG_DFL);
  std::raise(number);
  std::_Exit(128 + number);  // process 1 of a container does not die of its own signals
}

std::shared_ptr<io::Staging> start_watching() {
  if (::pipe(signal_pipe) != 0) throw std::system_error(errno, std::generic_category());
  auto staging = std::make_shared<io::Staging>();
  std::thread([staging] { clean_up_on_signal(*staging); }).detach();
  for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
    // A signal that the caller ignores, as under nohup, stays ignored.
    if (std::signal(number, SIG_IGN) != SIG_IGN) std::signal(number, forward_signal);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return staging;
}

}  // namespace

std::shared_ptr<io::Staging> watch_signals() {
  static const std::shared_ptr<io::Staging> staging = start_watching();
  return staging;
}

}  // namespace geospanner::cli
