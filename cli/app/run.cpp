#include "app/run.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "app/signals.hpp"
#include "app/wording.hpp"
#include "geospanner/io/error.hpp"
#include "maps/shape_file.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

std::vector<std::string> files_of(std::vector<std::string> arguments) {
  for (std::string& argument : arguments) argument = without_layer(argument);
  return arguments;
}

}  // namespace

Run::Run(const RunOptions& options, const std::vector<std::string>& inputs)
    : options_(options),
      progress_(!options.quiet),
      outputs_(files_of(inputs), writing(), watch_signals()) {
  if (std::ranges::count(inputs, "-") > 1) {
    throw Error("only one input can be standard input; give the other as a file");
  }
  if (!options.report.empty()) report_file_ = &add_output(options.report);
}

Execution Run::execution() {
  return {options_.threads, [this](const Progress& progress) {
            progress_.show(progress);
            return true;
          }};
}

Execution Run::writing() {
  // A line of progress would mix with data on the same terminal.
  return {options_.threads, [this](const Progress& progress) {
            if (!outputs_.uses_standard_output()) progress_.show(progress);
            return true;
          }};
}

Output& Run::add_output(const std::string& path) {
  name_output(path);
  return outputs_.add(path);
}

void Run::name_output(const std::string& path) {
  if (path != "-") written_.push_back(path);
}

ExitStatus Run::finish() {
  progress_.erase();
  if (report_file_ != nullptr) report_file_->write(to_json(report));
  outputs_.commit();
  progress_.erase();
  summary.add_seconds(report.seconds);
  if (!written_.empty()) summary.add_result("wrote", join_with(written_, ", "));
  if (!options_.quiet) print_summary();
  if (!report.assessment || report.assessment->passed()) return ExitStatus::done;
  if (options_.quiet) print_failed_checks();
  return ExitStatus::check_failed;
}

void Run::print_summary() const {
  std::FILE* const stream = outputs_.uses_standard_output() ? stderr : stdout;
  const bool printed = std::fputs(summary.text().c_str(), stream) >= 0 && std::fflush(stream) == 0;
  // A reader that has left, as `head` does, wanted no more.
  if (!printed && errno != EPIPE) {
    throw Error(std::string("the work is done, but its summary cannot be printed: ") +
                std::strerror(errno));
  }
}

void Run::print_failed_checks() const {
  for (const Check& check : report.assessment->checks) {
    if (check.status != CheckStatus::fail) continue;
    std::fprintf(stderr, "geospanner: %s fails: %s\n", check.name.c_str(),
                 printable(report.reason(check)).c_str());
  }
}

}  // namespace geospanner::cli
