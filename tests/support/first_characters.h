#pragma once

#include "core/model/font.h"

#include <array>
#include <utility>

namespace zigen::test {

/// The tutorial's characters. Each stroke is its type, and where the drag starts and ends.
inline constexpr auto firstCharacters = std::to_array<std::pair<char32_t, const char*>>({
    {U'十', "heng 65 420 935 420, shu 500 805 500 -50"},
    {U'口', "shu 170 690 170 -20, heng-zhe 170 690 830 -20, heng 170 80 830 80"},
    {U'日',
     "shu 215 740 215 -40, heng-zhe 215 740 785 -40, heng 215 400 785 400, heng 215 40 785 40"},
    {U'田', "shu 135 730 135 -40, heng-zhe 135 730 865 -40, heng 135 400 865 400, shu 500 730 500 "
            "50, heng 135 50 865 50"},
    {U'木', "heng 90 590 910 590, shu 500 805 500 -50, pie 475 580 75 105, na 525 580 925 105"},
    {U'大', "heng 85 520 915 520, pie 505 805 90 -35, na 515 510 915 -35"},
    {U'人', "pie 505 800 80 -30, na 480 650 920 -30"},
    {U'永',
     "dian 360 800 640 720, heng-zhe-gou 230 600 505 -45, heng-pie 90 425 75 25, pie 870 560 "
     "625 335, na 530 560 925 25"},
    {U'月', "pie 255 755 85 -40, heng-zhe-gou 255 755 775 -40, heng 245 515 775 515, heng 205 275 "
            "775 275"},
    {U'力', "heng-zhe-gou 105 590 840 -30, pie 450 805 85 -40"},
    {U'江', "dian 120 790 295 680, dian 70 525 245 420, ti 110 -35 310 275, heng 400 725 905 725, "
            "shu 645 725 645 25, heng 350 25 935 25"},
    {U'子', "heng-pie 175 750 505 520, shu-gou 505 520 505 -45, heng 75 345 925 345"},
    {U'心',
     "pie 170 470 85 125, shu-wan-gou 335 545 745 5, dian 325 760 585 595, dian 765 470 920 125"},
    {U'儿', "pie 310 770 70 -35, shu-wan-gou 640 770 910 -10"},
    {U'代', "pie 290 805 55 435, shu 205 590 205 -50, heng 350 540 935 540, xie-gou 570 805 895 "
            "-25, dian 745 785 875 670"},
    {U'云',
     "heng 185 725 820 725, heng 75 440 925 440, pie-zhe 430 430 800 30, dian 645 260 880 -45"},
    {U'长', "shu-ti 275 800 545 115, pie 820 775 410 520, heng 75 410 925 410, na 490 400 925 -15"},
    {U'字', "shu 500 815 500 690, shu 115 690 115 530, heng-gou 115 690 885 690, heng-pie 250 495 "
            "500 305, shu-gou 500 305 500 -45, heng 90 200 910 200"},
    {U'打',
     "heng 70 600 400 600, shu-gou 235 805 235 -40, ti 60 280 405 380, heng 450 715 935 715, "
     "shu-gou 740 715 740 -40"},
    {U'叶', "shu 110 695 110 125, heng-zhe 110 695 345 145, heng 110 220 345 220, heng 450 455 940 "
            "455, shu 695 800 695 -50"},
});

/// Draws them from the model strokes that `font` has.
Font withFirstCharacters(Font font);

} // namespace zigen::test
