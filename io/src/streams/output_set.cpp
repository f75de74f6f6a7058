#include "streams/output_set.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <optional>
#include <system_error>
#include <utility>

#include "geospanner/io/error.hpp"

namespace geospanner::io {
namespace fs = std::filesystem;
namespace {

/// The status of the file at `path`, where "-" stands for `descriptor`.
std::optional<struct stat> status_of(const std::string& path, int descriptor) {
  struct stat status {};
  if ((path == "-" ? ::fstat(descriptor, &status) : ::stat(path.c_str(), &status)) != 0) {
    return std::nullopt;
  }
  return status;
}

/// Sees through links and different spellings. A terminal may well be both input and output.
bool same_regular_file(const std::optional<struct stat>& a, const std::optional<struct stat>& b) {
  return a && b && S_ISREG(a->st_mode) && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/// An output that is a link replaces the file it points to, even one that does not exist yet.
fs::path follow_links(fs::path path) {
  constexpr int max_links = 40;
  for (int i = 0; i < max_links && fs::is_symlink(path); ++i) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return fs::weakly_canonical(fs::absolute(path));
}

bool is_standard_output(const std::string& path) {
  return path == "-" || path == "/dev/stdout" || path == "/dev/fd/1" || path == "/proc/self/fd/1";
}

/// Such a path may lead to a regular file, but one that the shell holds open.
bool names_descriptor(const std::string& path) {
  return path == "/dev/stderr" || path.starts_with("/dev/fd/") ||
         path.starts_with("/proc/self/fd/");
}

}  // namespace

/// A stream has no folder, and a removal has no output.
struct OutputSet::Entry {
  std::string name;
  std::string target;
  std::optional<StagingFolder> folder;
  std::optional<Output> output;

  std::string fresh() const { return folder->path() + "/new"; }
  std::string backup() const { return folder->path() + "/old"; }

  void replace_target() const {
    if (fs::is_directory(target)) fail_to_write(name, EISDIR);
    if (fs::exists(target)) {
      // A second link keeps the old file without a moment in which the target is missing.
      std::error_code error;
      if (output) {
        fs::permissions(fresh(), fs::status(target).permissions(), error);
        fs::create_hard_link(target, backup(), error);
      }
      if (!output || error) fs::rename(target, backup());
    }
    if (output) fs::rename(fresh(), target);
  }

  /// Undoes as much of replace_target as has happened.
  void restore_target() const {
    std::error_code ignored;
    if (fs::exists(fs::symlink_status(backup(), ignored))) {
      fs::rename(backup(), target, ignored);
    } else if (output && !fs::exists(fresh(), ignored)) {
      fs::remove(target, ignored);
    }
  }

  /// Runs `work`, and words a system error in it as a failure to write this entry.
  template <class Work>
  void attempt(const Work& work) const {
    try {
      work();
    } catch (const std::system_error& error) {
      fail_to_write(name, error.code().value());
    }
  }
};

OutputSet::OutputSet(std::vector<std::string> inputs, Execution execution,
                     std::shared_ptr<Staging> staging)
    : inputs_(std::move(inputs)), execution_(std::move(execution)), staging_(std::move(staging)) {}

OutputSet::~OutputSet() = default;

void OutputSet::refuse_clash(const std::string& name, const std::string& target) const {
  const std::string place = name == "-" ? "standard output" : name;
  const auto status = status_of(target, STDOUT_FILENO);
  const auto input = std::find_if(inputs_.begin(), inputs_.end(), [&](const std::string& path) {
    return same_regular_file(status, status_of(path, STDIN_FILENO));
  });
  if (input != inputs_.end()) {
    throw Error(place + ": writing it would overwrite the input " + *input +
                "; choose another name");
  }
  for (const auto& other : entries_) {
    if ((other->target == target && target != "/dev/null") ||
        same_regular_file(status, status_of(other->target, STDOUT_FILENO))) {
      throw Error(place + ": two outputs would go there; give each its own file");
    }
  }
}

Output& OutputSet::add(const std::string& path) {
  if (path.empty()) throw Error("the name of an output is empty; give a file name, or -");
  const bool standard = is_standard_output(path);
  const auto status = standard ? std::nullopt : status_of(path, -1);
  if (path.ends_with('/') || (status && S_ISDIR(status->st_mode))) fail_to_write(path, EISDIR);
  if (status && ::access(path.c_str(), W_OK) != 0) fail_to_write(path, errno);
  const bool stream = standard || names_descriptor(path) || (status && !S_ISREG(status->st_mode));

  auto entry = std::make_unique<Entry>();
  entry->name = path;
  entry->attempt([&] {
    entry->target = standard ? "-" : stream ? path : follow_links(path).string();
    refuse_clash(path, entry->target);
    if (!stream) entry->folder.emplace(*staging_, fs::path(entry->target).parent_path());
  });
  entry->output.emplace(path, stream ? entry->target : entry->fresh(), execution_);
  return *entries_.emplace_back(std::move(entry))->output;
}

void OutputSet::remove(const std::string& path) {
  if (!status_of(path, -1)) return;
  auto entry = std::make_unique<Entry>();
  entry->name = path;
  entry->attempt([&] {
    entry->target = fs::absolute(path);
    refuse_clash(path, entry->target);
    entry->folder.emplace(*staging_, fs::path(entry->target).parent_path());
  });
  entries_.push_back(std::move(entry));
}

bool OutputSet::uses_standard_output() const {
  return std::any_of(entries_.begin(), entries_.end(),
                     [](const auto& entry) { return entry->target == "-"; });
}

void OutputSet::commit() {
  std::vector<const Entry*> staged;
  for (const auto& entry : entries_) {
    if (entry->output) entry->output->close();
    if (entry->folder) staged.push_back(entry.get());
  }
  if (staged.empty()) return;
  const auto lock = staging_->hold();
  try {
    for (const Entry* entry : staged) entry->attempt([&] { entry->replace_target(); });
  } catch (...) {
    for (const Entry* entry : staged) entry->restore_target();
    throw;
  }
}

}  // namespace geospanner::io
