// The -o files of a network or of its points' values, as part of a run.
#pragma once

#include <string>
#include <vector>

#include "app/run.hpp"
#include "outputs/targets.hpp"

namespace geospanner::cli {

/// The summary names the files, and gets the notes and the seconds of writing them.
class Outputs : public Targets {
 public:
  Outputs(Run& run, const std::vector<std::string>& paths, Content content = Content::network,
          OutputFormat plain = OutputFormat::csv);

  void write(const Picture& network, const Scene& scene);
  void write(const FieldPicture& picture, const Scene& scene, Vertex first_number = 0);

 private:
  template <class Work>
  void account_for(const Work& work);

  Run& run_;
};

}  // namespace geospanner::cli
