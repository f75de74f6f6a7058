// The outputs of one run, which replace older files all together or not at all.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "streams/output.hpp"
#include "streams/staging_folder.hpp"

namespace geospanner::io {

/// Each output is written in a hidden folder beside its target, and commit() renames it into place.
/// A run that fails or is interrupted before then leaves nothing behind and older files whole.
/// Standard output ("-" or /dev/stdout), devices and FIFOs are written directly.
///
/// Add the outputs before the long work: a path that cannot be written, or that names an input or
/// another output, is then refused at once. Every failure is a Error.
class OutputSet {
 public:
  /// `inputs` are the paths that the run reads; empty ones are ignored.
  explicit OutputSet(std::vector<std::string> inputs = {}, Execution execution = {},
                     std::shared_ptr<Staging> staging = std::make_shared<Staging>());
  ~OutputSet();

  /// The stream for `path`. It lasts as long as the set.
  Output& add(const std::string& path);

  /// Has commit() remove `path` if it exists: an older output's side file, such as the index of a
  /// Shapefile, that would not fit the new one.
  void remove(const std::string& path);

  /// Whether data goes there, so that the summary must not.
  bool uses_standard_output() const;

  unsigned threads() const { return execution_.threads; }

  void commit();

 private:
  struct Entry;
  void refuse_clash(const std::string& name, const std::string& target) const;

  std::vector<std::string> inputs_;
  Execution execution_;
  std::shared_ptr<Staging> staging_;
  std::vector<std::unique_ptr<Entry>> entries_;
};

}  // namespace geospanner::io
