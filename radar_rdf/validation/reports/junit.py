"""The report as JUnit XML: a test case for each file."""

from lxml import etree

from radar_rdf.model.findings import Finding, fails, printable
from radar_rdf.validation.batches import Report
from radar_rdf.validation.reports.text import lines


def write(report: Report, *, strict: bool) -> bytes:
    by_file: dict[str, list[Finding]] = {file: [] for file in report.files}
    for finding in report.findings:
        by_file.setdefault(finding.file, []).append(finding)
    root = etree.Element("testsuites")
    suite = etree.SubElement(root, "testsuite", name="radar-rdf validate")
    for file, findings in by_file.items():
        name = printable(file)
        case = etree.SubElement(suite, "testcase", classname="radar-rdf", name=name, file=name)
        if failing := [finding for finding in findings if fails(finding, strict=strict)]:
            first = failing[0]
            failure = etree.SubElement(
                case, "failure", type=printable(first.rule), message=printable(first.message)
            )
            failure.text = _text(failing)
        if others := [finding for finding in findings if not fails(finding, strict=strict)]:
            etree.SubElement(case, "system-out").text = _text(others)
    for element in (root, suite):
        element.set("tests", str(len(suite)))
        element.set("failures", str(len(suite.findall("testcase/failure"))))
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _text(findings: list[Finding]) -> str:
    return "\n".join(line for finding in findings for line in lines(finding))
