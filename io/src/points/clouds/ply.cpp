// PLY (Turk): the items of each element in turn, as lines of text or as packed numbers.
#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "common/column_names.hpp"
#include "geospanner/io/error.hpp"
#include "points/clouds/ply_header.hpp"
#include "points/clouds/records.hpp"
#include "points/mesh.hpp"
#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"

namespace geospanner::io {
namespace {

class PlyReader {
 public:
  PlyReader(Input input, const PointReadOptions& options, bool with_edges)
      : lines_(std::move(input), options.text.encoding),
        options_(options),
        with_edges_(with_edges),
        header_(read_ply_header(lines_, most_points(options.portion))) {}

  /// Every element is read, needed or not, so that a file that is cut short is noticed.
  Wireframe read() {
    const auto is_vertex = [](const PlyElement& element) { return element.name == "vertex"; };
    const auto& elements = header_.elements;
    if (std::count_if(elements.begin(), elements.end(), is_vertex) != 1) {
      lines_.fail(
          "the header must declare one 'vertex' element; export the file again with its points");
    }
    const std::size_t vertices = std::find_if(elements.begin(), elements.end(), is_vertex)->count;
    for (const PlyElement& element : elements) {
      mesh_.has_faces = mesh_.has_faces || (element.name == "face" && element.count > 0);
      if (is_vertex(element)) {
        read_vertices(element);
      } else if (element.name == "edge" && with_edges_) {
        read_edges(element, vertices);
      } else if (!element.properties.empty()) {
        pass_over(element);
      }
    }
    if (header_.ascii && !lines_.next_statement().empty()) {
      lines_.fail("there is more data than the header counts; correct its counts");
    }
    // A line end does no harm.
    if (const std::string_view rest = lines_.input().peek(3);
        !header_.ascii && !rest.empty() && rest != "\n" && rest != "\r\n") {
      fail(
          "there is more data than the header's counts and properties account for, so the values "
          "cannot be trusted; export the file again, and write it in binary mode");
    }
    lines_.input().finish();
    if (header_.says_degrees && options_.columns.empty()) {
      mesh_.vertices.set_degrees("the file says so in a comment");
    }
    return std::move(mesh_);
  }

 private:
  [[noreturn]] void fail(const std::string& problem) {
    if (header_.ascii) lines_.fail(problem);
    lines_.input().fail(problem);
  }

  /// The names of the properties that are not lists; these are the ones that values_ holds.
  static std::vector<std::string> scalar_names(const PlyElement& element) {
    std::vector<std::string> names;
    for (const PlyProperty& property : element.properties) {
      if (!property.length_type) names.push_back(property.name);
    }
    return names;
  }

  /// None in text, and where an item holds a list.
  std::optional<std::size_t> item_size(const PlyElement& element) const {
    std::size_t size = 0;
    for (const PlyProperty& property : element.properties) {
      if (header_.ascii || property.length_type) return std::nullopt;
      size += property.type.size();
    }
    return size;
  }

  /// RealSense puts a vertex's colour on a line of its own. The first item shows how all are split.
  std::size_t lines_of_item(const PlyElement& element) {
    const std::size_t values = scalar_names(element).size();
    if (values < element.properties.size()) return 1;
    std::string_view text = lines_.input().peek(1 << 12);
    std::size_t words = 0;
    std::size_t lines = 0;
    while (words < values && !text.empty()) {
      std::string_view line = text.substr(0, text.find_first_of("\r\n"));
      text.remove_prefix(std::min(text.size(), line.size() + 1));
      lines += trim(line).empty() ? 0 : 1;
      while (!take_word(line).empty()) ++words;
    }
    return words == values ? lines : 1;
  }

  /// Calls `use` for each wanted item, which stands in line_ or in values_.
  template <class Use>
  void for_each_item(const PlyElement& element, const RecordRange& wanted, const Use& use) {
    const std::string what = claimed(element.count, quote(element.name) + " item");
    if (const auto size = item_size(element); size && element.count <= UINT64_MAX / (*size + 1)) {
      return read_records(
          lines_.input(), element.count, *size, wanted, what, [&](const char* item) {
            values_.clear();
            for (const PlyProperty& property : element.properties) {
              values_.push_back(
                  property.type.read(std::exchange(item, item + property.type.size())));
            }
            use();
          });
    }
    const std::size_t more_lines =
        header_.ascii && element.count > 0 ? lines_of_item(element) - 1 : 0;
    for (std::size_t i = 0; i < element.count; ++i) {
      values_.clear();
      if (header_.ascii) {
        line_ = lines_.next_statement();
        if (more_lines > 0) joined_ = line_;
        for (std::size_t k = 0; k < more_lines; ++k)
          line_ = trim(joined_.append(" ").append(lines_.next_statement()));
        if (line_.empty()) fail_too_few(lines_, i, element.count, quote(element.name) + " item");
      } else {
        read_binary_item(element, what);
      }
      if (wanted.holds(i)) use();
    }
  }

  /// Text that is not needed is only counted: exporters often put colours after a face that its
  /// header does not declare.
  void pass_over(const PlyElement& element) {
    for_each_item(element, {0, 0}, [] {});
  }

  void read_text_item(const PlyElement& element) {
    std::string_view words = line_;
    const auto take_value = [&] {
      return number_or_missing(lines_, take_word(words), "a value", options_.text.decimal);
    };
    for (const PlyProperty& property : element.properties) {
      if (!property.length_type) {
        values_.push_back(take_value());
        continue;
      }
      for (std::size_t left = lines_.count(take_word(words), "a list's length", max_line_length);
           left > 0; --left)
        take_value();
    }
    if (!words.empty()) {
      fail("the line has more values than " + quote(element.name) +
           " has properties; correct it or the header");
    }
  }

  void read_binary_item(const PlyElement& element, std::string_view what) {
    Input& input = lines_.input();
    for (const PlyProperty& property : element.properties) {
      const Scalar first = property.length_type.value_or(property.type);
      const double value = first.read(input.take(first.size(), what).data());
      if (!property.length_type) {
        values_.push_back(value);
      } else if (value >= 0 && value <= UINT32_MAX) {
        input.skip(static_cast<std::uint64_t>(value) * property.type.size(), what);
      } else {
        fail("a list has an impossible length; the file is damaged, so export it again");
      }
    }
  }

  void read_vertices(const PlyElement& element) {
    RawPoints& raw = mesh_.vertices;
    const auto names = scalar_names(element);
    const ColumnChoice choice = choose_fields(names, lines_.name(), options_, raw);
    const RecordRange wanted = records_of(options_.portion, element.count);
    raw.passed = wanted.begin;
    raw.reserve(wanted.size(), lines_.input(), 2 * names.size());
    const auto value = [&](std::size_t field) { return values_[field]; };
    for_each_item(element, wanted, [&] {
      if (!header_.ascii) return add_record(choice, value, raw);
      raw.next_is_on(lines_.line_number());
      raw.add_or_skip(options_, [&] {
        read_text_item(element);
        add_record(choice, value, raw);
      });
      if (choice.id) raw.ids.resize(raw.size());
    });
  }

  void read_edges(const PlyElement& element, std::size_t vertices) {
    const auto names = scalar_names(element);
    std::size_t ends[2] = {};
    for (std::size_t end = 0; end < 2; ++end) {
      const auto names_end = [&](const std::string& name) { return edge_end_of(name) == end; };
      ends[end] = std::find_if(names.begin(), names.end(), names_end) - names.begin();
      if (ends[end] == names.size()) {
        fail("the 'edge' element needs the properties vertex1 and vertex2; export it so");
      }
    }
    const std::size_t kept = std::ranges::find(names, "kept") - names.begin();
    const auto vertex_in = [&](std::size_t field) {
      const double value = values_[field];
      if (!(value >= 0 && value < static_cast<double>(vertices)) || value != std::trunc(value)) {
        std::string number;
        append_number(number, value);
        fail("there is no vertex " + number + " among the file's " + std::to_string(vertices) +
             "; PLY numbers them from 0");
      }
      return static_cast<Vertex>(value);
    };
    for_each_item(element, {0, element.count}, [&] {
      if (header_.ascii) read_text_item(element);
      if (kept < names.size() && values_[kept] == 1) mesh_.kept.push_back(mesh_.edges.size());
      mesh_.edges.push_back({vertex_in(ends[0]), vertex_in(ends[1])});
    });
  }

  LineReader lines_;
  const PointReadOptions& options_;
  bool with_edges_;
  PlyHeader header_;
  std::string_view line_;
  /// Holds line_ for an item of several lines.
  std::string joined_;
  std::vector<double> values_;
  Wireframe mesh_;
};

}  // namespace

RawPoints read_ply_points(Input input, const PointReadOptions& options) {
  return PlyReader(std::move(input), options, false).read().vertices;
}

Wireframe read_ply_wireframe(Input input, const TextOptions& options) {
  PointReadOptions point_options;
  point_options.text = options;
  return PlyReader(std::move(input), point_options, true).read();
}

}  // namespace geospanner::io
