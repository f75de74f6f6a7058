#include "app/length_limit.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/wording.hpp"

namespace geospanner::cli {

Flag LengthLimit::flag(std::string help) {
  return length_flag("--max-length", "R", std::move(help), length);
}

std::string LengthLimit::text(const Report& report) const {
  return fmt::format("{}{}", length, report.unit ? " " + *report.unit : "");
}

std::string LengthLimit::promise(double stretch, const Report& report) const {
  return stretch_promise(stretch, "every distance in the graph of pairs within " + text(report));
}

void LengthLimit::describe(Run& run) const {
  if (is_set()) run.report.extra.emplace_back("max_length", length);
}

}  // namespace geospanner::cli
