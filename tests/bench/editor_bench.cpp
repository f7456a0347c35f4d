// A frame is the time from an input event until the window's thread has nothing left to do: the
// edit, every repaint, and showing whatever the panels' workers have delivered.

#include "tests/bench/bench.h"
#include "tests/support/editor_driver.h"
#include "tests/support/families.h"
#include "tests/support/shapes.h"

#include <QtWidgets>

namespace zigen::test {
namespace {

/// In milliseconds.
constexpr double frameLength = 16;
constexpr double dragTarget = 12;
constexpr int frameCount = 600;

class PaintCounter : public QObject {
public:
    int paints = 0;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

/// Steps come 60 times a second, and each must repaint `widget`.
bool timeFrames(const QString& what, QWidget& widget, double frameTarget,
                const std::function<void(int)>& step)
{
    PaintCounter counter;
    widget.installEventFilter(&counter);
    std::vector<double> times;
    for (int i = 0; i < frameCount; ++i) {
        QElapsedTimer timer;
        timer.start();
        const int before = counter.paints;
        step(i);
        QCoreApplication::processEvents();
        times.push_back(millisecondsOn(timer));
        if (counter.paints == before)
            qFatal("Step %d of “%s” painted nothing.", i, qPrintable(what));
        QThread::msleep(static_cast<unsigned long>(std::max(0.0, frameLength - times.back())));
    }
    std::ranges::sort(times);
    const double slow = times[frameCount * 99 / 100];
    report(QString("%1: median %2 ms, 99th percentile %3 ms (target %4)")
               .arg(what)
               .arg(times[frameCount / 2], 0, 'f', 1)
               .arg(slow, 0, 'f', 1)
               .arg(frameTarget));
    return slow <= frameTarget;
}

void showEveryPanel(EditorDriver& driver)
{
    driver.chooseFromMenu("resetLayout");
    for (const char* name : {"hintsDock", "inspectorDock"}) {
        auto& dock = driver.find<QDockWidget>(name);
        driver.window().removeDockWidget(&dock);
        driver.window().addDockWidget(Qt::RightDockWidgetArea, &dock);
        dock.show();
    }
    auto& widths = driver.find<QDockWidget>("widthsDock");
    driver.window().removeDockWidget(&widths);
    driver.window().addDockWidget(Qt::BottomDockWidgetArea, &widths);
    widths.show();
    driver.enter("proofText", "憂鬱的森林裡有鬱金香，鬱鬱蔥蔥。");
}

bool timeDrag(EditorDriver& driver, const QString& what, Point start)
{
    driver.settle();
    driver.press(start);
    // Control keeps a snap from holding the point still, which would make a frame cheap.
    const bool met = timeFrames(what, driver.canvas(), dragTarget, [&](int i) {
        driver.moveTo(start + Vector{std::cos(i * 0.3), std::sin(i * 0.3)} * 60,
                      Qt::ControlModifier);
    });
    driver.key("Esc");
    driver.release(start);
    return met;
}

bool timeRadicalDrag(EditorDriver& driver)
{
    constexpr char32_t users = 1000;
    const GlyphId radical = driver.font().findByCodePoint(U'氵').value();
    driver.workspace().document().apply("Compose", [&](Font& font) {
        for (char32_t code = 0x7000; code < 0x7000 + users; ++code)
            font.edit(font.findByCodePoint(code).value(), [&](Glyph& glyph) {
                glyph.references = {{radical, {}}};
            });
    });
    driver.workspace().document().finishSaving();
    emit driver.workspace().revealRequested({driver.font().findByCodePoint(0x7100).value()});
    driver.workspace().open(radical);
    return timeDrag(driver, "dragging a point of a radical with 1,000 users",
                    driver.glyph().contours[0].points[0].at);
}

bool timeSpineDrag(EditorDriver& driver)
{
    driver.workspace().open(driver.font().findByCodePoint(U'鬰').value());
    driver.chooseFromMenu("split");
    driver.chooseFromMenu("stroke");
    std::optional<Spine> spine;
    for (const Contour& contour : driver.glyph().contours)
        spine = spine ? spine : findSpine(contour, driver.font().info().em());
    const bool met =
        timeDrag(driver, "dragging a node of a spine of 鬰", spine.value().nodes.back());
    driver.chooseFromMenu("pointer");
    return met;
}

/// Every glyph gets a second master, so that each step changes them all.
bool timeSlider(EditorDriver& driver)
{
    Family family = withEmptyBold(driver.font());
    Family::Shapes shapes;
    for (const GlyphId id : driver.font().glyphIds()) {
        Glyph glyph = *driver.font().glyph(id);
        glyph.contours = transformed(glyph.contours, Affine::translation({30, 30}));
        shapes[boldMaster].push_back(packedSlot(std::move(glyph)));
    }
    family.setShapes(shapes);
    driver.workspace().document().commitFamily("Add", family);
    driver.workspace().document().finishSaving();
    driver.workspace().open(driver.font().findByCodePoint(U'鬱').value());
    driver.raisePanel("mastersDock");
    auto& slider = driver.find<QSlider>("slider-wght");
    driver.settle();
    slider.setSliderDown(true);
    const bool met = timeFrames("dragging the weight slider", driver.canvas(), dragTarget,
                                [&](int i) { slider.setSliderPosition(100 + i * 37 % 800); });
    slider.setSliderDown(false);
    slider.setValue(0);
    return met;
}

} // namespace

bool benchEditor()
{
    EditorDriver driver(importReal(noto));
    driver.attach({1920, 1080});
    report(QString("%1, %2 glyphs, in a window of 1920 × 1080 with every panel showing")
               .arg(noto.name)
               .arg(driver.font().glyphCount()));
    showEveryPanel(driver);
    driver.workspace().open(driver.font().findByCodePoint(U'鬱').value());
    const Point corner = driver.glyph().contours[0].points[0].at;
    bool met = timeDrag(driver, "dragging a point of 鬱", corner);
    driver.key("Ctrl+A");
    met = timeDrag(driver, "dragging all of 鬱", corner) && met;

    met = timeSpineDrag(driver) && met;
    met = timeRadicalDrag(driver) && met;
    met = timeSlider(driver) && met;

    auto& grid = driver.find<ui::GlyphGrid>("characterGrid");
    driver.reveal(grid);
    QScrollBar& bar = *grid.verticalScrollBar();
    bar.setValue(bar.maximum() / 2);
    met = timeFrames(
              "scrolling the grid by the wheel", *grid.viewport(), frameLength,
              [&](int) {
                  QWheelEvent wheel({9, 9}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
                  QCoreApplication::sendEvent(grid.viewport(), &wheel);
              }) &&
          met;
    Dice dice(1);
    return timeFrames("jumping through the grid", *grid.viewport(), frameLength,
                      [&](int) { bar.setValue(dice.below(bar.maximum())); }) &&
           met;
}

} // namespace zigen::test
