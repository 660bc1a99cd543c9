"""The page and the RDF of each person and organisation that has an identifier."""

from urllib.parse import urlencode

from flask import Blueprint, request

from radar_rdf.model.agents import Agent
from radar_rdf.model.placeholders import is_placeholder
from radar_rdf.store import agents

blueprint = Blueprint("agents", __name__)


@blueprint.app_template_filter()
def agent_address(agent: Agent, role: str = "") -> str:
    """Its page, or else a search for it. Empty for a name such as "(:unav)", which is no one's."""
    if path := next(filter(None, map(agents.path, agent.ids)), ""):
        return f"{request.script_root}/{path}"
    name = agents.name_of(agent)
    if not name or is_placeholder(name):
        return ""
    if role in agents.FACETS:
        query = {role: agent.ids[0].iri if agent.ids else name}
    else:
        query = {"q": '"{}"'.format(name.replace('"', " "))}
    return f"{request.script_root}/datasets?{urlencode(query)}"
