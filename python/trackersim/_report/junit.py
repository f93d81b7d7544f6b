"""A study's checks as JUnit XML, which CI services show as tests."""

import re
from xml.etree import ElementTree

from trackersim._report.study_text import name_of, title_of
from trackersim._study.findings import Findings

_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def junit_xml(findings: Findings) -> str:
    """A test for each case and for each check on it. A case that did not run is an error, a broken check a failure."""
    counts = {
        "name": title_of(findings),
        "tests": str(len(findings.verdicts)),
        "failures": str(len(findings.broken)),
        "errors": str(sum(bool(verdict.case.outcome.error) for verdict in findings.verdicts)),
    }
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts)
    for verdict in findings.verdicts:
        case = verdict.case
        name = f"{name_of(case, findings)}: {verdict.check}"
        test = ElementTree.SubElement(suite, "testcase", classname=case.setup.model, name=name)
        if verdict.failure:
            kind = "error" if case.outcome.error else "failure"
            ElementTree.SubElement(test, kind, message=verdict.failure).text = verdict.failure
    ElementTree.indent(root)
    text = _NOT_XML.sub("\ufffd", ElementTree.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="utf-8"?>\n{text}\n'
