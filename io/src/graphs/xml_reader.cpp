#include "graphs/xml_reader.hpp"

#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <exception>
#include <memory>
#include <new>
#include <string>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"
#include "text/utf8.hpp"

namespace geospanner::io {
namespace {

std::string_view without_prefix(std::string_view tag) {
  return tag.substr(tag.rfind(':') + 1);
}

class ExpatParser {
 public:
  ExpatParser(const std::string& file, XmlHandler& handler) : file_(file), handler_(handler) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* tag, const char** pairs) {
          call(self, [&](XmlHandler& to) { to.open(without_prefix(tag), XmlAttributes(pairs)); });
        },
        [](void* self, const char* tag) {
          call(self, [&](XmlHandler& to) { to.close(without_prefix(tag)); });
        });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int size) {
      call(self, [&](XmlHandler& to) { to.text({text, static_cast<std::size_t>(size)}); });
    });
    XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
      call(self, [](XmlHandler&) {
        throw XmlProblem(
            "it declares an entity; expand those first, with `xmllint --noent --dropdtd`");
      });
    });
  }

  void feed(std::string_view text, bool last) {
    if (XML_Parse(parser_.get(), text.data(), static_cast<int>(text.size()), last) ==
        XML_STATUS_OK) {
      return;
    }
    if (failure_) std::rethrow_exception(failure_);
    throw Error(at_line(fmt::format(
        "the XML is broken ({}); {}", XML_ErrorString(XML_GetErrorCode(parser_.get())),
        last ? "if it was cut short, get it again" : "correct it, or export it again")));
  }

 private:
  /// An exception must not pass through Expat, which is C.
  template <class Work>
  static void call(void* data, const Work& work) {
    ExpatParser& self = *static_cast<ExpatParser*>(data);
    if (self.failure_) return;
    try {
      work(self.handler_);
      return;
    } catch (const XmlProblem& problem) {
      self.failure_ = std::make_exception_ptr(Error(self.at_line(problem.what())));
    } catch (...) {
      self.failure_ = std::current_exception();
    }
    XML_StopParser(self.parser_.get(), XML_FALSE);
  }

  std::string at_line(std::string_view problem) const {
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
    const auto line = XML_GetCurrentLineNumber64(parser_.get());
#else
    const auto line = XML_GetCurrentLineNumber(parser_.get());
#endif
    return fmt::format("{}, line {}: {}", file_, line, problem);
  }

  const std::string& file_;
  XmlHandler& handler_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_{XML_ParserCreate("UTF-8"),
                                                                  XML_ParserFree};
  std::exception_ptr failure_;
};

}  // namespace

std::optional<std::string_view> XmlAttributes::find(std::string_view name) const {
  for (const char** pair = pairs_; *pair != nullptr; pair += 2) {
    if (name == pair[0]) return pair[1];
  }
  return std::nullopt;
}

std::string declared_encoding(Input& input) {
  std::string_view text = input.peek(256);
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  text = text.substr(0, text.find("?>"));
  const std::size_t open = text.find_first_of("\"'", text.find("encoding"));
  if (!text.starts_with("<?xml") || open == std::string_view::npos) return {};
  text.remove_prefix(open + 1);
  const std::string name = lower(text.substr(0, text.find_first_of("\"'")));
  // The parser reports a declaration that is not well formed.
  if (name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789._-") != name.npos) return {};
  return name.starts_with("utf") || name.ends_with("ascii") ? "" : name;
}

void read_xml(Input& input, XmlHandler& handler) {
  constexpr std::size_t piece_size = 1 << 20;
  ExpatParser parser(input.name(), handler);
  // Editors put blank lines before the declaration, where XML allows nothing.
  while (input.peek_at_most(1).find_first_of(" \t\r\n") == 0) input.advance(1);
  while (!input.at_end()) {
    std::string_view piece = input.peek_at_most(piece_size);
    // A piece ends with a tag if it can, so that no character is cut in two.
    if (const std::size_t end = piece.rfind('>'); end != std::string_view::npos) {
      piece = piece.substr(0, end + 1);
    }
    is_utf8(piece) ? parser.feed(piece, false) : parser.feed(to_utf8(piece), false);
    input.advance(piece.size());
  }
  parser.feed("", true);
}

}  // namespace geospanner::io
