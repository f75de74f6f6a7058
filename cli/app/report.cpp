#include "app/report.hpp"
#include "geospanner/io/graphs.hpp"

#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>

namespace geospanner::cli {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(double number) {
  return std::isinf(number) ? Json("Infinity") : Json(number);
}

template <class T>
Json json_of(const T& value) {
  return Json(value);
}

template <class T>
Json json_of(const std::optional<T>& value) {
  return value ? json_of(*value) : Json();
}

/// Numbered vertices are JSON numbers, and named ones strings.
Json vertices_json(const std::vector<Vertex>& vertices, const VertexLabel& label) {
  Json list = Json::array();
  for (const Vertex v : vertices) {
    const std::string name = label(v);
    std::int64_t number = 0;
    std::from_chars(name.data(), name.data() + name.size(), number);
    list.push_back(std::to_string(number) == name ? Json(number) : Json(name));
  }
  return list;
}

void add_stretch(Json& json, const Stretch& stretch, const VertexLabel& label) {
  json["measured_stretch"] = json_of(stretch.value);
  if (const auto& pair = stretch.worst_pair) {
    json["worst_pair"] = vertices_json({pair->u, pair->v}, label);
  }
  if (!stretch.path.empty()) json["worst_path"] = vertices_json(stretch.path, label);
}

void add_assessment(Json& json, const Assessment& assessment, const Report& report) {
  if (assessment.stretch) add_stretch(json, *assessment.stretch, report.label);
  json["edges"] = assessment.edges;
  json["weight"] = json_of(assessment.weight);
  if (report.knows_tree) {
    json["mst_weight"] = json_of(assessment.mst_weight);
    json["lightness"] = json_of(assessment.lightness);
  }
  json["max_degree"] = assessment.max_degree;
  for (const Check& check : assessment.checks) {
    Json& entry = json["checks"].emplace_back();
    entry["name"] = check.name;
    entry["status"] = std::string(to_string(check.status));
    entry["value"] = json_of(check.value);
    entry["bound"] = json_of(check.bound);
    entry["reason"] = report.reason(check);
    entry["evidence"] = vertices_json(check.evidence, report.label);
  }
}

Json seconds_json(const Report::Seconds& seconds) {
  Json json;
  json["read"] = json_of(seconds.read);
  json["base"] = json_of(seconds.base);
  json["greedy"] = json_of(seconds.greedy);
  json["mst"] = json_of(seconds.mst);
  json["verify"] = json_of(seconds.verify);
  json["write"] = json_of(seconds.write);
  return json;
}

}  // namespace

std::string Report::reason(const Check& check) const {
  return io::with_labels(check.reason, label);
}

std::string to_json(const Report& report) {
  Json json;
  json["points"] = json_of(report.points);
  json["dimension"] = json_of(report.dimension);
  json["metric"] = json_of(report.metric);
  json["base"] = json_of(report.base);
  json["base_edges"] = json_of(report.base_edges);
  json["stretch"] = json_of(report.stretch);
  json["guaranteed_stretch"] = json_of(report.guaranteed_stretch);
  for (const char* key : {"measured_stretch", "worst_pair", "worst_path", "edges", "weight",
                          "mst_weight", "lightness", "max_degree"}) {
    json[key] = nullptr;
  }
  json["seconds"] = seconds_json(report.seconds);
  json["checks"] = Json::array();
  json["unit"] = json_of(report.unit);
  json["components"] = json_of(report.components);
  if (report.assessment) add_assessment(json, *report.assessment, report);
  for (const auto& [key, value] : report.extra) {
    json[key] = std::visit([](const auto& held) { return json_of(held); }, value);
  }
  for (const auto& [stretch, edges, weight] : report.trials) {
    json["trials"].push_back({{"stretch", json_of(stretch)}, {"edges", edges}, {"weight", weight}});
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace geospanner::cli
