"""Writes the built-in reference documents of `lexis docx`. Run it from the top folder, with python-docx installed."""

from docx import Document
from docx.enum.style import WD_STYLE_TYPE as Type
from docx.enum.text import WD_ALIGN_PARAGRAPH as Align
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

INK, MUTED, ACCENT = "1B2229", "545F6B", "17557F"
SERIF, SANS = "Cambria", "Calibri"
PAPERS = {"a4": (210, 297), "letter": (215.9, 279.4)}
TEXT_WIDTH = 168  # millimetres, as in the PDF

# name, based on, and the look; sizes and spaces are in points
PARAGRAPHS = [
    ("Body Text", "Normal", dict(font=SERIF, size=10.5, after=7, lines=1.15)),
    ("First Paragraph", "Body Text", {}),
    ("Compact", "Body Text", dict(after=3)),
    ("Block Text", "Body Text", dict(indent=20, colour=MUTED)),
    ("Title", "Normal", dict(font=SERIF, size=24, bold=True, colour=ACCENT, after=8, keep=True)),
    ("Subtitle", "Normal", dict(size=13, colour=MUTED, after=8)),
    ("Author", "Normal", dict(size=11, bold=True, after=14)),
    ("Abstract", "Normal", dict(size=12, colour=MUTED, after=10)),
    ("Heading 1", "Normal", dict(font=SERIF, size=16, bold=True, colour=ACCENT, before=22, after=6, keep=True)),
    ("Heading 2", "Normal", dict(font=SERIF, size=13, bold=True, colour=INK, before=16, after=4, keep=True)),
    *[(f"Heading {n}", "Normal", dict(size=11, bold=True, colour=INK, before=12, after=3, keep=True)) for n in range(3, 7)],
    ("Caption", "Normal", dict(size=10.5, bold=True, colour=INK, before=12, after=2, keep=True)),
    ("Table Caption", "Caption", {}),
    ("Image Caption", "Caption", {}),
    ("Caption Detail", "Normal", dict(size=9.5, colour=MUTED, after=3, keep=True)),
    ("Figure", "Normal", dict(before=3, keep=True)),
    ("Long Table Text", "Normal", dict(size=8.5, before=1.5, after=1.5)),
    ("Table Text", "Long Table Text", dict(keep=True)),
    ("Table Heading", "Table Text", dict(bold=True)),
    ("Exhibit Note", "Normal", dict(size=8.5, colour=MUTED, before=3, keep=True)),
    ("Exhibit Source", "Normal", dict(size=8.5, colour=MUTED, before=3, after=12)),
    ("Definition Term", "Body Text", dict(bold=True, after=0, keep=True)),
    ("Definition", "Body Text", {}),
    ("Bibliography", "Normal", dict(size=9.5, after=4)),
    ("Footnote Text", "Normal", dict(size=9, after=2)),
    ("Footer", "Normal", dict(size=9, colour=MUTED)),
]


def remove(element, path):
    for found in element.xpath(path):
        found.getparent().remove(found)


def add_paragraph_style(styles, name, base, look):
    if name in styles:
        styles[name].delete()
    own = name.startswith(("Caption ", "Exhibit", "Long", "Table Text", "Table Heading"))
    style = styles.add_style(name, Type.PARAGRAPH, builtin=not own)
    style.style_id, style.base_style, style.quick_style = name.replace(" ", ""), styles[base], True
    font, paragraph = style.font, style.paragraph_format
    font.name, font.bold, font.cs_bold = look.get("font"), look.get("bold"), look.get("bold")
    paragraph.keep_with_next, paragraph.line_spacing = look.get("keep"), look.get("lines")
    if "colour" in look:
        font.color.rgb = RGBColor.from_string(look["colour"])
    lengths = {"size": (font, "size"), "before": (paragraph, "space_before"), "after": (paragraph, "space_after"),
               "indent": (paragraph, "left_indent")}
    for key, (owner, attribute) in lengths.items():
        if key in look:
            setattr(owner, attribute, Pt(look[key]))


def reference(width, height):
    document = Document()
    styles = document.styles
    normal = styles["Normal"]
    normal.font.name, normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = SANS, Pt(0), 1
    # Word's own "Light Shading" has rules over and under the head and at the foot. Its stripes go.
    table = styles["Light Shading"]
    table.name, table.style_id = "Table", "Table"
    remove(table.element, "w:tblStylePr[@w:type!='firstRow']")
    for margin in table.element.xpath(".//w:tblCellMar/w:left | .//w:tblCellMar/w:right"):
        margin.set(qn("w:w"), "45")
    kept = {"Normal", "Default Paragraph Font", "Normal Table", "No List", "Table"}
    outlines = {s.name: s.element.pPr.find(qn("w:outlineLvl")) for s in styles if s.type == Type.PARAGRAPH and s.name.startswith("Heading")}
    for style in list(styles):
        if style.name not in kept:
            style.delete()
    for name, base, look in PARAGRAPHS:
        add_paragraph_style(styles, name, base, look)
        if name in outlines:
            styles[name].element.pPr.append(outlines[name])
            styles[name].next_paragraph_style = styles["Body Text"]
    styles.add_style("Hyperlink", Type.CHARACTER, True).font.color.rgb = RGBColor.from_string(ACCENT)
    styles.add_style("Footnote Reference", Type.CHARACTER, True).font.superscript = True
    styles.add_style("Verbatim Char", Type.CHARACTER).font.name = "Consolas"

    section = document.sections[0]
    section.page_width, section.page_height = Mm(width), Mm(height)
    section.left_margin = section.right_margin = Mm((width - TEXT_WIDTH) / 2)
    section.top_margin = section.bottom_margin = Mm(22)
    foot = section.footer.paragraphs[0]
    foot.alignment = Align.RIGHT
    number = OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"})
    number.append(foot.add_run("1").element)
    foot._element.append(number)

    for key, link in list(document.part.rels.items()):
        if link.reltype.endswith(("stylesWithEffects", "customXml")):
            del document.part.rels[key]
    for key, link in list(document.part.package.rels.items()):
        if link.reltype.endswith("thumbnail"):
            del document.part.package.rels[key]
    for setting in document.settings.element.xpath(".//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    document.core_properties.author, document.core_properties.comments = "Lexis", ""
    return document


for paper, size in PAPERS.items():
    reference(*size).save(f"internal/output/word/styles/{paper}.docx")
