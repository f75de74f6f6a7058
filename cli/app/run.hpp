// What every command does around its own work.
#pragma once

#include <string>
#include <vector>

#include "app/command.hpp"
#include "app/progress.hpp"
#include "app/report.hpp"
#include "app/shared_flags.hpp"
#include "app/stopwatch.hpp"
#include "app/summary.hpp"
#include "geospanner/execution.hpp"
#include "streams/output_set.hpp"

namespace geospanner::cli {

/// One run of a command. Make it, and add the outputs, before the long work: bad paths are then
/// refused at once. If it is destroyed before finish(), no file has changed.
class Run {
 public:
  /// `inputs` are the paths that the command reads, or FILE:LAYER; empty ones are ignored.
  Run(const RunOptions& options, const std::vector<std::string>& inputs);

  /// --threads, and progress on a terminal. It is valid as long as this run.
  Execution execution();

  /// The same for the time in which outputs are written.
  Execution writing();

  /// Call it before data goes to standard output, which may end on the same terminal.
  void erase_progress() { progress_.erase(); }

  /// As outputs().add, and the summary will name the file.
  Output& add_output(const std::string& path);

  /// For a file that is added to outputs() by other means.
  void name_output(const std::string& path);

  /// Writes --report, moves the outputs into place and prints the summary, with the seconds and the
  /// outputs added. The status tells whether a check of the report failed.
  ExitStatus finish();

  Report report;
  Summary summary;

  OutputSet& outputs() { return outputs_; }

 private:
  void print_summary() const;
  void print_failed_checks() const;

  RunOptions options_;
  ProgressLine progress_;
  OutputSet outputs_;
  Output* report_file_ = nullptr;
  std::vector<std::string> written_;
};

}  // namespace geospanner::cli
