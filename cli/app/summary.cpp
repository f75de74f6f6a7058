#include "app/summary.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "app/flags.hpp"
#include "app/wording.hpp"
#include "text/text.hpp"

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

std::string summary_row(std::string_view label, std::string_view text) {
  return fmt::format("{:<11} {}\n", label, printable(text));
}

std::string names_with(CheckStatus status, const std::vector<Check>& checks) {
  std::vector<std::string> names;
  for (const Check& check : checks) {
    if (check.status == status) names.push_back(check.name);
  }
  return join_with(names, ", ");
}

}  // namespace

void Summary::add(std::string_view label, std::string_view text) {
  account_ += summary_row(label, text);
}

void Summary::add_notes(std::span<const std::string> notes) {
  for (const std::string& note : notes) add("note", as_flags(note));
}

void Summary::add_seconds(const Report::Seconds& seconds) {
  std::vector<std::string> stages;
  const auto append = [&](std::string_view stage, std::optional<double> time) {
    if (time) stages.push_back(fmt::format("{} {:.2f}", stage, *time));
  };
  append("read", seconds.read);
  append("base", seconds.base);
  append("greedy", seconds.greedy);
  append("mst", seconds.mst);
  append("verify", seconds.verify);
  append("write", seconds.write);
  if (!stages.empty()) add("seconds", join_with(stages, ", "));
}

void Summary::add_result(std::string_view label, std::string_view text) {
  result_ += summary_row(label, text);
}

void Summary::add_network(const Report& report, std::string_view whose) {
  const Assessment& network = report.assessment.value();
  add_result("network", fmt::format("{} {}, largest degree {}", count_of(network.edges, "edge"),
                                    whose, with_commas(network.max_degree)));
  std::string weight = with_unit(network.weight, report);
  if (report.knows_tree) {
    weight +=
        fmt::format(", which is {:.4f} times the {} {}", network.lightness,
                    report.components > 1U && !report.tree_is_whole ? "spanning forest's" : "MST's",
                    rounded(network.mst_weight));
  }
  add_result("weight", weight);
}

void Summary::add_findings(const Report& report, std::span<const std::string> ids) {
  const Assessment& network = report.assessment.value();
  if (const auto& stretch = network.stretch) {
    add_result("measured", stretch_text(*stretch, report.label, ids));
    if (!stretch->path.empty()) add_result("worst path", path_text(stretch->path, report.label));
  } else if (!network.checks.empty()) {
    add_result("measured", "nothing; --verify finds the exact stretch");
  }
  for (const Check& check : network.checks) {
    if (check.status != CheckStatus::fail) continue;
    failures_ += summary_row("FAILED", fmt::format("{}: {}", check.name, report.reason(check)));
  }
  std::string_view label = "checks";
  const auto add_checks = [&](CheckStatus status, std::string_view verdict) {
    const std::string names = names_with(status, network.checks);
    if (!names.empty()) add_result(std::exchange(label, ""), fmt::format("{}: {}", verdict, names));
  };
  add_checks(CheckStatus::fail, "FAILED");
  add_checks(CheckStatus::pass, "passed");
  if (!label.empty() && !network.checks.empty()) {
    add_result(label, "all skipped (--report says why)");
  } else {
    add_checks(CheckStatus::not_applicable, "skipped (--report says why)");
  }
}

void Summary::add_unsaved() {
  add_result("note", "the edges were not saved; -o FILE does that");
}

std::string Summary::text() const {
  std::vector<std::string> paragraphs = {failures_, result_, account_};
  std::erase(paragraphs, "");
  return join_with(paragraphs, "\n");
}

}  // namespace geospanner::cli
