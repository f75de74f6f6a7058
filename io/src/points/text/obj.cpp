// Wavefront OBJ: one statement a line, of which `v` gives a vertex and `l` a chain of edges.
#include <algorithm>
#include <utility>

#include "points/mesh.hpp"
#include "points/point_readers.hpp"
#include "points/text/coordinate_line.hpp"
#include "text/comment.hpp"

namespace geospanner::io {
namespace {

constexpr std::string_view other_statements =
    "vn vt vp vc p o g s mg usemtl mtllib usemap maplib cstype deg bmat step curv curv2 surf parm "
    "trim hole scrv sp end con bevel c_interp d_interp lod shadow_obj trace_obj ctech stech";

class ObjReader {
 public:
  ObjReader(Input input, const PointReadOptions& options, bool with_edges)
      : lines_(std::move(input), options.text.encoding),
        options_(options),
        with_edges_(with_edges) {}

  Wireframe read() {
    mesh_.vertices.reserve(lines_.estimate_lines(), lines_.input(),
                           std::string_view("v 0 0 0\n").size());
    while (lines_.next()) {
      std::string_view rest = statement();
      const std::string_view keyword = take_word(rest);
      if (keyword == "v") {
        take_point(lines_, rest, options_, mesh_.vertices);
      } else if (keyword.starts_with("v\u00A0")) {
        // Skipped as an unknown statement, it would shift the numbers of all later vertices.
        lines_.fail("no-break spaces stand between the values; replace them with plain ones");
      } else if (keyword == "l") {
        if (with_edges_) read_chain(rest);
      } else if (keyword == "f") {
        mesh_.has_faces = true;
      } else if (!keyword.empty() && !is_one_of(keyword, other_statements) && unknown_++ == 0) {
        first_unknown_ = lines_.line_number();
      }
    }
    check_totals();
    return std::move(mesh_);
  }

 private:
  /// The current line without its comment, and joined to the next while it ends in a backslash.
  std::string_view statement() {
    std::string_view line = lines_.line();
    if (const std::size_t mark = find_comment(line); mark != std::string_view::npos) {
      if (trim(line.substr(mark + 1)) == degrees_comment) {
        mesh_.vertices.set_degrees("the file says so in a comment");
      }
      return line.substr(0, mark);
    }
    // A Windows path after mtllib may end in a backslash too.
    if (!line.ends_with('\\') || line.starts_with("mtllib")) return line;
    joined_ = line;
    while (joined_.ends_with('\\') && lines_.next()) {
      if (joined_.size() > max_line_length) {
        lines_.fail("the statement is continued without end; split it");
      }
      joined_.back() = ' ';
      joined_ += lines_.line();
    }
    return joined_;
  }

  /// OBJ counts from 1, or backwards from the latest vertex.
  Vertex vertex_of(std::string_view word) {
    const std::int64_t number = lines_.integer(word.substr(0, word.find('/')), "a vertex number");
    const std::int64_t index =
        number > 0 ? number - 1 : static_cast<std::int64_t>(mesh_.vertices.size()) + number;
    if (number == 0 || index < 0 || index >= max_vertices) {
      lines_.fail("there is no vertex " + quote(word) + "; OBJ numbers them from 1");
    }
    if (index >= needed_vertices_) {
      needed_vertices_ = index + 1;
      needed_on_ = lines_.line_number();
    }
    return static_cast<Vertex>(index);
  }

  void read_chain(std::string_view words) {
    Vertex from = vertex_of(take_word(words));
    do {
      const Vertex to = vertex_of(take_word(words));
      mesh_.edges.push_back({std::exchange(from, to), to});
    } while (!trim(words).empty());
  }

  void check_totals() {
    const std::size_t vertices = mesh_.vertices.size();
    if (needed_vertices_ > static_cast<std::int64_t>(vertices)) {
      lines_.fail_at(needed_on_, "there is no vertex " + std::to_string(needed_vertices_) +
                                     " among the file's " + std::to_string(vertices) +
                                     "; export it again");
    }
    if (unknown_ == 0) return;
    if (vertices == 0) {
      lines_.fail_at(first_unknown_,
                     "this is no OBJ statement, and no line starts with 'v'; name the file's "
                     "format with `format`");
    }
    mesh_.vertices.notes.push_back("skipped " + count_of(unknown_, "line") +
                                   " that OBJ does not define, from line " +
                                   std::to_string(first_unknown_));
  }

  LineReader lines_;
  const PointReadOptions& options_;
  bool with_edges_;
  Wireframe mesh_;
  std::string joined_;
  std::size_t unknown_ = 0;
  std::uint64_t first_unknown_ = 0;
  std::int64_t needed_vertices_ = 0;
  std::uint64_t needed_on_ = 0;
};

}  // namespace

RawPoints read_obj_points(Input input, const PointReadOptions& options) {
  return ObjReader(std::move(input), options, false).read().vertices;
}

Wireframe read_obj_wireframe(Input input, const TextOptions& options) {
  return ObjReader(std::move(input), {.text = options}, true).read();
}

}  // namespace geospanner::io
