// Renders the soft shadow of a disc on a floor, with eight shadow rays for each camera sample.
// It takes those rays in three ways, prints the error of each, and writes shadow.pgm.

#include <cuqmc.hpp>

#include <cmath>
#include <cstdio>
#include <fstream>
#include <vector>

constexpr unsigned side = 64, samples_per_pixel = 4, shadow_rays = 8;

// Each branch of a path has a key. Any numbers will do, as long as they differ.
constexpr unsigned LIGHT = 0;

using Path = cuqmc::Path<cuqmc::ShiftedLattice>;

// Whether a point of the floor sees a point of the square light. The disc hangs halfway up.
bool is_lit(float floor_x, float floor_y, cuqmc::Float2 light) {
  const float x = floor_x - 0.5f + 0.4f * (light.x - 0.5f);
  const float y = floor_y - 0.5f + 0.4f * (light.y - 0.5f);
  return x * x + y * y > 0.09f;
}

// `light_point(path, k)` chooses where shadow ray k ends.
template <class LightPoint>
std::vector<float> render(unsigned samples, LightPoint light_point) {
  const auto sampler = cuqmc::ShiftedLattice();
  std::vector<float> image;
  for (unsigned y = 0; y < side; ++y) {
    for (unsigned x = 0; x < side; ++x) {
      unsigned lit = 0;
      for (unsigned i = 0; i < samples; ++i) {
        Path path = sampler.path(x, y, i);
        const auto film = path.next2();
        for (unsigned k = 0; k < shadow_rays; ++k) {
          lit += is_lit((x + film.x) / side, (y + film.y) / side, light_point(path, k));
        }
      }
      image.push_back(float(lit) / (samples * shadow_rays));
    }
  }
  return image;
}

// All 4 x 8 light points of a pixel are stratified together.
cuqmc::Float2 split(Path &path, unsigned k) { return path.split(LIGHT, shadow_rays, k).next2(); }

// The count need not be known, but only the 8 points of each sample are stratified together.
cuqmc::Float2 split_open(Path &path, unsigned k) { return path.split_open(LIGHT, k).next2(); }

// Nothing is stratified.
cuqmc::Float2 white_noise(Path &path, unsigned) { return {path.white_noise(), path.white_noise()}; }

double report(const char *name, const std::vector<float> &image, const std::vector<float> &converged) {
  double sum = 0;
  for (size_t n = 0; n < image.size(); ++n) sum += std::pow(image[n] - converged[n], 2);
  const double error = std::sqrt(sum / image.size());
  std::printf("%-12s RMS error %.4f\n", name, error);
  return error;
}

int main() {
  const auto converged = render(64, split), image = render(samples_per_pixel, split);
  const double errors[] = {report("split", image, converged),
                           report("split_open", render(samples_per_pixel, split_open), converged),
                           report("white_noise", render(samples_per_pixel, white_noise), converged)};

  std::ofstream file("shadow.pgm");
  file << "P2 " << side << ' ' << side << " 255\n";
  for (float value : image) file << std::lround(255 * value) << '\n';
  if (!file.flush()) return std::fputs("cannot write shadow.pgm\n", stderr), 1;

  // The more that is stratified together, the smaller the error.
  return errors[0] < errors[1] && errors[1] < errors[2] ? 0 : 1;
}
