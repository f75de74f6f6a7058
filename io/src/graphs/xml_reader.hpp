// XML as a stream of tags and text, parsed by Expat.
#pragma once

#include <optional>
#include <stdexcept>
#include <string_view>

#include "streams/input.hpp"

namespace geospanner::io {

/// The attributes of one tag.
class XmlAttributes {
 public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}
  std::optional<std::string_view> find(std::string_view name) const;

 private:
  const char** pairs_;
};

/// What a handler throws to refuse the document. The reader adds the file and the line.
class XmlProblem : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Tags come without their namespace prefix.
class XmlHandler {
 public:
  virtual ~XmlHandler() = default;
  virtual void open(std::string_view tag, const XmlAttributes& attributes) = 0;
  virtual void close(std::string_view tag) = 0;
  /// One text may come in several pieces.
  virtual void text(std::string_view piece) = 0;
};

/// `input` is decoded already: what is not UTF-8 is read as Windows-1252, as in every text file.
/// No other file is opened, and no entity but XML's own is expanded. Throws Error.
void read_xml(Input& input, XmlHandler& handler);

/// The encoding that an XML declaration at the start names; empty if there is none, or it is one of
/// Unicode's, which show themselves. Nothing is consumed.
std::string declared_encoding(Input& input);

}  // namespace geospanner::io
