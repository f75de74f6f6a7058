// GraphML: <key> declares an attribute, <node id> a vertex and <edge source target> an edge, whose
// <data key> children give its attributes. A graph inside a node is part of the whole.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "graphs/graph_readers.hpp"
#include "graphs/vertex_catalogue.hpp"
#include "graphs/weight_choice.hpp"
#include "graphs/xml_reader.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {
namespace {

/// The values of one attribute. Which is the weight shows only when all edges have been seen.
struct EdgeValues {
  EdgeAttribute sample;
  std::optional<double> fallback = {};
  /// With the place of their edge.
  std::vector<std::pair<std::size_t, double>> numbers = {};
  std::optional<std::string> first_word = {};
};

class GraphmlReader : public XmlHandler {
 public:
  void open(std::string_view tag, const XmlAttributes& attributes) override {
    const auto required = [&](std::string_view name) {
      const std::string_view value = attributes.find(name).value_or("");
      if (!value.empty()) return with_plain_line_breaks(value);
      throw XmlProblem(fmt::format("the <{}> has no {}; give it one", tag, name));
    };
    if (path_.empty() && tag != "graphml") {
      throw XmlProblem("this XML is not GraphML; " + std::string(other_graph_advice));
    }
    // Drawing programs keep markup of their own inside a value.
    const Place parent = path_.empty() ? Place::other : path_.back();
    const Place place = parent >= Place::value              ? Place::markup
                        : tag == "key"                      ? Place::key
                        : tag == "node"                     ? Place::node
                        : tag == "edge"                     ? Place::edge
                        : tag == "data" || tag == "default" ? Place::value
                                                            : Place::other;
    path_.push_back(place);
    if (place == Place::key) declare_key(required("id"), attributes);
    if (place == Place::node) add_node(required("id"));
    if (place == Place::edge) {
      catalogue_.add(required("source"), required("target"), 1);
      ++edges_;
    }
    if (place == Place::value) {
      if (tag == "data") key_ = required("key");
      value_.clear();
    }
    if (place != Place::other) return;
    if (tag == "hyperedge") throw XmlProblem("a hyperedge has no length; replace it by edges");
    if (tag == "graph" && path_.size() == 2 && std::exchange(has_graph_, true)) {
      throw XmlProblem("a second graph begins here; save each in a file of its own");
    }
  }

  void text(std::string_view piece) override {
    if (path_.back() == Place::value) value_ += piece;
  }

  void close(std::string_view /*tag*/) override {
    const Place place = path_.back();
    path_.pop_back();
    if (place != Place::value) return;
    if (path_.back() == Place::node && key_ == name_key_) names_.back() = value_;
    value_.erase(value_.find_last_not_of(" \t\r\n") + 1);
    value_.erase(0, value_.find_first_not_of(" \t\r\n"));
    if (value_.empty()) return;
    if (path_.back() == Place::edge) add_value();
    if (const auto key = keys_.find(key_);
        path_.back() == Place::key && key != keys_.end() && !flags_.contains(key_)) {
      values_[key->second].fallback = parse_number(value_);
    }
  }

  GraphFile finish(const GraphReadOptions& options, const std::string& name) && {
    GraphFile file = catalogued_graph(std::move(catalogue_), false, "GraphML");
    take_igraph_names(file);
    std::vector<EdgeAttribute> attributes;
    for (EdgeValues& values : values_) {
      EdgeAttribute& sample = values.sample;
      if (values.fallback) sample.values.resize(sampled(), fmt::format("{}", *values.fallback));
      const bool used = !sample.values.empty() || !values.numbers.empty();
      if (used) attributes.push_back(sample);
    }
    const auto key = choose_weight_key(attributes, sampled(), options, name);
    if (std::string note = unused_keys_note(attributes, key);
        !note.empty() && !options.unweighted) {
      file.notes.push_back(std::move(note));
    }
    if (key) weigh(file, values_[by_name_.at(*key)], name);
    return file;
  }

 private:
  enum class Place { other, key, node, edge, value, markup };

  static constexpr std::size_t max_attributes = 1000;
  static constexpr std::size_t sample_edges = 1000;
  std::size_t sampled() const { return std::min(edges_, sample_edges); }

  /// NetworkX declares a name once for each type that its values have.
  std::size_t values_named(const std::string& name) {
    const auto [entry, is_new] = by_name_.emplace(name, values_.size());
    if (is_new) values_.push_back({{name}});
    if (values_.size() > max_attributes) {
      throw XmlProblem("the edges have over 1,000 attributes; save them with their weight alone");
    }
    return entry->second;
  }

  void declare_key(std::string_view id, const XmlAttributes& attributes) {
    key_ = id;
    const std::string name(attributes.find("attr.name").value_or(id));
    const std::string_view owner = attributes.find("for").value_or("all");
    if (owner == "node" && name == "name") name_key_ = id;
    if (is_one_of(owner, "edge all")) keys_[key_] = values_named(name);
    if (attributes.find("attr.type") == "boolean") flags_.insert(key_);
  }

  void add_node(std::string_view id) {
    catalogue_.declare(id);
    counted_ids_ = counted_ids_ && id == fmt::format("n{}", nodes_);
    ++nodes_;
    if (counted_ids_ || names_.empty()) names_.emplace_back();
  }

  void add_value() {
    if (!keys_.contains(key_)) keys_[key_] = values_named(key_);
    EdgeValues& values = values_[keys_[key_]];
    if (flags_.contains(key_)) value_ = "boolean";
    if (edges_ <= sample_edges) values.sample.values.push_back(value_);
    const auto number = parse_number(value_);
    if (const auto length = number ? number : parse_duration(value_)) {
      values.numbers.emplace_back(edges_ - 1, *length);
    } else if (!values.first_word) {
      values.first_word = value_;
    }
  }

  /// igraph calls the vertices n0, n1, ... and keeps the user's names in an attribute.
  void take_igraph_names(GraphFile& file) {
    if (!counted_ids_ || nodes_ != file.names.size()) return;
    for (Vertex v = 0; v < nodes_; ++v) {
      if (file.names[v] != fmt::format("n{}", v)) return;
    }
    file.labels.counted = true;
    const std::set<std::string_view> distinct(names_.begin(), names_.end());
    if (distinct.size() != nodes_ || distinct.contains("") || nodes_ == 0) return;
    for (std::string& name : names_) name = with_plain_line_breaks(name);
    file.names = VertexNames::named(std::move(names_));
    file.notes.emplace_back("the vertices are called by their attribute 'name'");
  }

  static void weigh(GraphFile& file, const EdgeValues& values, const std::string& name) {
    const std::string& key = values.sample.name;
    if (values.first_word) {
      throw Error(
          fmt::format("{}: an edge's {} is {}, which is not a number; correct it, or "
                      "pass `unweighted`",
                      name, quote(key), quote(*values.first_word)));
    }
    std::vector<std::optional<double>> weights(file.graph.edges.size(), values.fallback);
    for (const auto& [place, number] : values.numbers) weights[place] = number;
    for (std::size_t place = 0; place < weights.size(); ++place) {
      Edge& edge = file.graph.edges[place];
      const std::optional<double> weight = weights[place];
      const std::string problem = weight ? weight_problem(*weight) : uneven_weights_problem(key);
      if (!problem.empty()) {
        throw Error(fmt::format("{}, the edge from {} to {}: {}", name, quote(file.names[edge.u]),
                                quote(file.names[edge.v]), problem));
      }
      edge.length = std::abs(weight.value_or(0));  // -0 is 0
    }
    file.weighted = true;
    file.layout += ", weight under " + quote(key);
  }

  std::vector<Place> path_;
  bool has_graph_ = false;
  VertexCatalogue catalogue_;
  std::size_t nodes_ = 0;
  std::size_t edges_ = 0;
  /// The key of the open <data> or <key>, and the text so far.
  std::string key_;
  std::string value_;
  /// Places in values_, by a key's id and by its name.
  std::map<std::string, std::size_t> keys_;
  std::map<std::string, std::size_t> by_name_;
  std::vector<EdgeValues> values_;
  std::set<std::string> flags_;
  std::string name_key_;
  bool counted_ids_ = true;
  std::vector<std::string> names_;
};

}  // namespace

GraphFile read_graphml(LineReader& lines, const GraphReadOptions& options) {
  GraphmlReader reader;
  read_xml(lines.input(), reader);
  return std::move(reader).finish(options, lines.name());
}

}  // namespace geospanner::io
