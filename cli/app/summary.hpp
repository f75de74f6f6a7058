// The short account of a run, for people.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "app/report.hpp"

namespace geospanner::cli {

/// Rows of a label and a text, in the order they were added.
class Summary {
 public:
  void add(std::string_view label, std::string_view text);

  /// The size, weight and degree, the measured stretch with its worst pair, and each check.
  /// Where the vertices have `ids`, those of the worst pair are shown.
  void add_assessment(const Report& report, std::span<const std::string> ids = {});

  void add_seconds(const Report::Seconds& seconds);

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

/// Seven significant digits, without an exponent at everyday sizes.
std::string rounded(double number);

/// The same for a length, with the unit of the report where that is known.
std::string with_unit(double length, const Report& report);

/// Replaces control characters, so that text from a file cannot steer the terminal.
std::string printable(std::string_view text);

}  // namespace geospanner::cli
