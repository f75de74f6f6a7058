#include "app/length_limit.hpp"

#include <fmt/core.h>

#include <utility>

namespace geospanner::cli {

Flag LengthLimit::flag(std::string help) {
  return length_flag("--max-length", "R", std::move(help), length);
}

std::string LengthLimit::text(const Report& report) const {
  return fmt::format("{}{}", length, report.unit ? " " + *report.unit : "");
}

std::string LengthLimit::promise(double stretch, const Report& report) const {
  return fmt::format("stretch at most {:.12g} over every distance in the graph of pairs within {}",
                     stretch, text(report));
}

void LengthLimit::describe(Run& run) const {
  if (is_set()) run.report.extra.emplace_back("max_length", length);
}

}  // namespace geospanner::cli
