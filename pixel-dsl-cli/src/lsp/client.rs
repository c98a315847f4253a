//! What the editor says that it can do.

use serde_json::Value;

/// Its capabilities for text documents.
pub struct Client(Value);

impl Client {
    pub fn new(initialize_params: &Value) -> Self {
        Self(initialize_params["capabilities"]["textDocument"].clone())
    }

    /// The formats are listed in order of preference.
    pub fn shows_markdown(&self) -> bool {
        self.0["hover"]["contentFormat"][0] == "markdown"
    }

    pub fn shows_related_places(&self) -> bool {
        self.0["publishDiagnostics"]["relatedInformation"] == true
    }

    pub fn takes_edits_in_actions(&self) -> bool {
        self.0["codeAction"]["codeActionLiteralSupport"].is_object()
    }

    pub fn prefers_actions(&self) -> bool {
        self.0["codeAction"]["isPreferredSupport"] == true
    }

    pub fn nests_symbols(&self) -> bool {
        self.0["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true
    }

    pub fn knows_token_type(&self, name: &str) -> bool {
        let types = self.0["semanticTokens"]["tokenTypes"].as_array();
        types.is_some_and(|types| types.iter().any(|it| it == name))
    }
}
