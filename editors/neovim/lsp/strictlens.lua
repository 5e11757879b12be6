---@type vim.lsp.Config
return {
  cmd = { require('strictlens.server').executable(), 'serve' },
  filetypes = { 'haskell', 'lhaskell' },
  root_markers = { 'strictlens.toml', 'cabal.project', 'stack.yaml', '.git' },
  -- An edit costs the server milliseconds, so the default of 150 would be most of the wait.
  flags = { debounce_text_changes = 20 },
  handlers = {
    -- See the note in strictlens.hints: Neovim's own renderer must not get these.
    ['textDocument/inlayHint'] = function() end,
    ['workspace/inlayHint/refresh'] = function()
      require('strictlens.hints').refresh()
      return vim.NIL
    end,
  },
}
