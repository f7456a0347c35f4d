#include "ui/widgets/draft_view.h"

#include "core/base/unicode.h"
#include "core/compose/review.h"
#include "core/geometry/ink.h"
#include "core/geometry/islands.h"
#include "core/model/resolve.h"
#include "ui/base/text.h"
#include "ui/widgets/picture.h"

#include <QMouseEvent>

namespace zigen::ui {
namespace {

constexpr int sideOfCompany = DraftView::largeSide / 3;
constexpr int heightOfTextLine = 44;
constexpr size_t relativesInLine = 6;
/// The line is set at these sizes, one after the other.
constexpr std::array sizesOfLine{36, 20};

} // namespace

DraftView::DraftView(Workspace& workspace) : workspace_(workspace)
{
    setObjectName("draftView");
    setAccessibleName(Text::tr("The draft, its guide and its relatives"));
    setFixedSize(largeSide + sideOfCompany, largeSide + heightOfTextLine);
    connect(&workspace.document(), &Document::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.parts(), &IndexKeeper::changed, this, qOverload<>(&QWidget::update));
}

void DraftView::setDraft(std::optional<GlyphId> draft, std::optional<GlyphId> radical)
{
    if (std::exchange(draft_, draft) != draft && draft) {
        const std::vector<GlyphId>& radicals = workspace_.font().radicalsOf(*draft);
        part_ = std::ranges::find(radicals, radical) - radicals.begin();
    }
    update();
}

std::optional<GlyphId> DraftView::part() const
{
    const Font& font = workspace_.font();
    if (!draft_ || !font.contains(*draft_) || font.radicalsOf(*draft_).empty())
        return std::nullopt;
    return font.radicalsOf(*draft_)[part_ % font.radicalsOf(*draft_).size()];
}

void DraftView::chooseNextPart()
{
    ++part_;
    update();
}

std::vector<Outline> DraftView::partOutlines() const
{
    const GlyphPtr glyph = workspace_.font().glyph(*draft_);
    std::vector<Outline> outlines;
    for (const RadicalReference& reference : glyph->references)
        outlines.push_back(resolveOutline(workspace_.font(), reference, glyph->strokeWidths));
    return outlines;
}

void DraftView::mousePressEvent(QMouseEvent* event)
{
    const std::vector<Outline> parts = part() ? partOutlines() : std::vector<Outline>();
    for (size_t i = 0; i < parts.size(); ++i) {
        if (Ink(parts[i], partFlattening * workspace_.font().info().em())
                .contains(large_.toFont(event->position())))
            part_ = i;
    }
    update();
}

void DraftView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    Scene scene{painter, {}, Colours(palette()), {0, 0, largeSide, largeSide}};
    painter.fillRect(rect(), scene.colours.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    if (!draft_ || !workspace_.font().contains(*draft_))
        return;
    try {
        paintDraft(scene);
        large_ = scene.view;
        paintCompany(scene);
    } catch (const Error&) {
        // A damaged glyph. Opening it says what is wrong.
    }
}

void DraftView::paintDraft(Scene& scene) const
{
    fitEmSquare(scene, workspace_.font().info().emSquare(), {});
    scene.fill(resolveOutline(workspace_.font(), *draft_), scene.colours.ink);
    // The ink stays black, so that it is judged as it will be read.
    if (const std::vector<Outline> parts = partOutlines(); parts.size() > 1)
        scene.drawBox(bounds(parts[part_ % parts.size()]).grown(4 / scene.view.scale),
                      Scene::hairline(withAlpha(scene.colours.accent, 150), Qt::DashLine));
}

void DraftView::paintCompany(Scene& scene) const
{
    const Font& font = workspace_.font();
    const IndexKeeper::Index& index = workspace_.parts().index();
    const char32_t code = font.identity(*draft_).character().value_or(0);
    const auto beginCell = [&](int row, const QString& caption) {
        const QRect cell(largeSide, row * sideOfCompany, sideOfCompany, sideOfCompany);
        const int line = fontMetrics().height();
        scene.painter.setPen(palette().color(QPalette::PlaceholderText));
        scene.painter.drawText(cell, Qt::AlignBottom | Qt::AlignHCenter, caption);
        scene.area = cell.adjusted(0, 0, 0, -line + 4);
        fitEmSquare(scene, font.info().emSquare(), {});
    };
    const Outline guide =
        index && index->guidance() ? index->guidance()->atlas()->font().outline(code) : Outline();
    beginCell(0, guide.empty() ? Text::tr("System font") : Text::tr("Guide font"));
    if (guide.empty()) {
        QFont large = this->font();
        large.setPixelSize(3 * scene.area.height() / 4);
        scene.painter.save();
        scene.painter.setFont(large);
        scene.painter.setPen(scene.colours.accent);
        scene.painter.drawText(scene.area, Qt::AlignCenter, characterText(code));
        scene.painter.restore();
    }
    const double scale = 1 / font.info().em().thousandthsPerUnit();
    scene.fill(transformed(guide, Affine::scaling(scale, scale)), scene.colours.accent);
    const std::vector<GlyphId> relatives =
        index ? drawnRelatives(*index, font, *draft_, relativesInLine) : std::vector<GlyphId>();
    for (int row = 1; row < 3 && row <= std::ssize(relatives); ++row) {
        beginCell(row, Text::tr("Drawn"));
        scene.fill(resolveOutline(font, relatives[row - 1]), scene.colours.ink);
    }
    paintLine(scene, relatives);
}

void DraftView::paintLine(Scene& scene, const std::vector<GlyphId>& relatives) const
{
    const Font& font = workspace_.font();
    std::vector<GlyphId> line{*draft_};
    for (size_t i = 0; i < relatives.size(); ++i) {
        line.push_back(relatives[i]);
        if (i % 3 == 2)
            line.push_back(*draft_);
    }
    scene.area = {0, largeSide, width(), heightOfTextLine};
    int x = 6;
    for (const int size : sizesOfLine) {
        for (const GlyphId id : line) {
            scene.view =
                Viewport::fitting(font.info().emSquare(),
                                  QRect(x, largeSide + (heightOfTextLine - size) / 2, size, size));
            scene.fill(resolveOutline(font, id), scene.colours.ink);
            x += size;
        }
        x += size / 2;
    }
}

} // namespace zigen::ui
