// The short account of a run, for people.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "app/report.hpp"

namespace geospanner::cli {

/// Rows of a label and a text, in up to three paragraphs: the checks that failed, the result, and
/// what was read and done. Within each, the rows keep the order that they were added in.
class Summary {
 public:
  /// A row of what was read and done.
  void add(std::string_view label, std::string_view text);
  void add_notes(std::span<const std::string> notes);
  void add_seconds(const Report::Seconds& seconds);

  /// A row of the result, as are those below.
  void add_result(std::string_view label, std::string_view text);

  /// The size, degree and weight of the report's network. `whose` follows the number of edges, as
  /// "on 9 points" does.
  void add_network(const Report& report, std::string_view whose);

  /// The measured stretch with its worst pair, and the checks. Only one that failed gets a row of
  /// its own. Where the vertices have `ids`, those of the worst pair are shown.
  void add_findings(const Report& report, std::span<const std::string> ids = {});

  /// For a network that no output takes.
  void add_unsaved();

  std::string text() const;

 private:
  std::string failures_;
  std::string result_;
  std::string account_;
};

}  // namespace geospanner::cli
