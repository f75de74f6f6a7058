#include "app/summary.hpp"

#include "io/text.hpp"

#include <fmt/core.h>

#include <cmath>

namespace geospanner::cli {
namespace {

/// The report has the whole path.
constexpr std::size_t shown_path_ends = 6;

std::string path_text(const std::vector<Vertex>& path, const VertexLabel& label) {
  std::string text;
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i < shown_path_ends || i + shown_path_ends >= path.size()) {
      text += (i == 0 ? "" : " > ") + label(path[i]);
    } else if (i == shown_path_ends) {
      text += " > ...";
    }
  }
  return fmt::format("{} ({})", text, count_of(path.size() - 1, "edge"));
}

std::string stretch_text(const Stretch& stretch, const VertexLabel& label,
                         std::span<const std::string> ids) {
  std::string value = "stretch " + rounded(stretch.value);
  if (!stretch.worst_pair) return value;
  const auto name = [&](Vertex v) {
    return ids.empty() || ids[v].empty() ? label(v) : fmt::format("{} ({})", label(v), ids[v]);
  };
  const std::string pair = name(stretch.worst_pair->u) + " and " + name(stretch.worst_pair->v);
  return stretch.path.empty() && std::isinf(stretch.value)
             ? fmt::format("{}: {} are not connected", value, pair)
             : fmt::format("{}, between {}", value, pair);
}

}  // namespace

void Summary::add(std::string_view label, std::string_view text) {
  text_ += fmt::format("{:<11} {}\n", label, printable(text));
}

void Summary::add_assessment(const Report& report, std::span<const std::string> ids) {
  if (!report.assessment) return;
  const Assessment& network = *report.assessment;
  add("network", fmt::format("{}, largest degree {}", count_of(network.edges, "edge"),
                             with_commas(network.max_degree)));
  std::string weight = with_unit(network.weight, report);
  if (report.knows_tree) {
    weight +=
        fmt::format(", which is {:.4f} times the {} {}", network.lightness,
                    report.components > 1U && !report.tree_is_whole ? "spanning forest's" : "MST's",
                    rounded(network.mst_weight));
  }
  add("weight", weight);
  if (const auto& stretch = network.stretch) {
    add("measured", stretch_text(*stretch, report.label, ids));
    if (!stretch->path.empty()) add("worst path", path_text(stretch->path, report.label));
  }
  for (const Check& check : network.checks) {
    add(&check == network.checks.data() ? "checks" : "",
        fmt::format("{:<16} {:<15} {}", check.name, to_string(check.status), report.reason(check)));
  }
}

void Summary::add_seconds(const Report::Seconds& seconds) {
  std::string text;
  const auto append = [&](std::string_view stage, std::optional<double> time) {
    if (time) text += fmt::format("{}{} {:.2f}", text.empty() ? "" : ", ", stage, *time);
  };
  append("read", seconds.read);
  append("base", seconds.base);
  append("greedy", seconds.greedy);
  append("mst", seconds.mst);
  append("verify", seconds.verify);
  append("write", seconds.write);
  if (!text.empty()) add("seconds", text);
}

std::string rounded(double number) {
  const bool large = std::abs(number) >= 1e6 && std::abs(number) < 1e15;
  return large ? fmt::format("{:.0f}", number) : fmt::format("{:.7g}", number);
}

std::string with_unit(double length, const Report& report) {
  return rounded(length) + (report.unit ? " " + *report.unit : "");
}

std::string printable(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') c = '?';
  }
  return result;
}

}  // namespace geospanner::cli
