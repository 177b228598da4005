import assert from "node:assert/strict";
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { afterEach, describe, it } from "mocha";
import * as lsp from "vscode-languageserver/node";
import { DOCUMENT_STATUS } from "../../server/src/lsp/protocol.ts";
import { COMMAND } from "../cli/command.ts";
import { ACTION_LITERALS, Editor, stopEditors } from "./editor.ts";
import { MIN_BY_HEAD, MIN_BY_LOOP } from "./samples.ts";

const NOT_INITIALIZED = { code: -32002 };
const INVALID_REQUEST = { code: -32600 };
const uri = "untitled:a";
const OPENED = { textDocument: { uri, languageId: "javascript", version: 1, text: MIN_BY_LOOP } };
const HOVER = { textDocument: { uri }, position: { line: 0, character: 0 } };
const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };

const servers: ChildProcess[] = [];

/** Unlike an `Editor`, it sends nothing by itself. */
function connect() {
  const server = spawn(process.execPath, [COMMAND, "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  servers.push(server);
  const client = lsp.createMessageConnection(server.stdout, server.stdin);
  client.listen();
  return { server, client, status: once(server, "exit").then(([code]) => code) };
}

describe("language server: lifecycle", () => {
  afterEach(async () => {
    for (const server of servers.splice(0)) server.kill();
    await stopEditors();
  });

  it("refuses requests and drops notifications before initialize", async () => {
    const { client } = connect();
    await client.sendNotification("textDocument/didOpen", OPENED);
    await assert.rejects(client.sendRequest("textDocument/hover", HOVER), NOT_INITIALIZED);
    await assert.rejects(client.sendRequest("no/such/method"), NOT_INITIALIZED);
    await assert.rejects(client.sendRequest("shutdown"), NOT_INITIALIZED);
    await client.sendRequest("initialize", INITIALIZE);
    assert.equal(await client.sendRequest(DOCUMENT_STATUS, { uri }), null);
    await assert.rejects(client.sendRequest("no/such/method"), { code: -32601 });
  });

  it("refuses a second initialize, and keeps its documents", async () => {
    const { client } = connect();
    await client.sendRequest("initialize", INITIALIZE);
    await client.sendNotification("textDocument/didOpen", OPENED);
    await assert.rejects(client.sendRequest("initialize", INITIALIZE), INVALID_REQUEST);
    assert.notEqual(await client.sendRequest(DOCUMENT_STATUS, { uri }), null);
  });

  it("takes another initialize after one that failed", async () => {
    const { client } = connect();
    await assert.rejects(client.sendRequest("initialize"));
    await assert.rejects(client.sendRequest("textDocument/hover", HOVER), NOT_INITIALIZED);
    await client.sendRequest("initialize", INITIALIZE);
    assert.equal(await client.sendRequest("textDocument/hover", HOVER), null);
  });

  it("refuses requests and drops notifications after shutdown, until exit", async () => {
    const { client, status } = connect();
    const logged: unknown[] = [];
    client.onNotification("window/logMessage", (message) => void logged.push(message));
    await client.sendRequest("initialize", INITIALIZE);
    await client.sendRequest("shutdown");
    // Its handler would log that the server has started.
    await client.sendNotification("initialized", {});
    await assert.rejects(client.sendRequest("textDocument/hover", HOVER), INVALID_REQUEST);
    await assert.rejects(client.sendRequest("initialize", INITIALIZE), INVALID_REQUEST);
    await assert.rejects(client.sendRequest("shutdown"), INVALID_REQUEST);
    assert.deepEqual(logged, []);
    await client.sendNotification("exit");
    assert.equal(await status, 0);
  });

  it("exits with 1 if it is told to before initialize", async () => {
    const { client, status } = connect();
    await client.sendNotification("exit");
    assert.equal(await status, 1);
  });

  for (const [isShutDown, code] of [
    [false, 1],
    [true, 0],
  ] as const) {
    it(`exits with ${code} if its input ends ${isShutDown ? "after" : "before"} shutdown`, async () => {
      const { server, client, status } = connect();
      await client.sendRequest("initialize", { ...INITIALIZE, processId: process.pid });
      if (isShutDown) await client.sendRequest("shutdown");
      server.stdin.end();
      assert.equal(await status, code);
    });
  }
});

describe("language server: resolving an action that is only a command", () => {
  afterEach(stopEditors);

  it("returns it as it is", async () => {
    const capabilities = {
      textDocument: { codeAction: ACTION_LITERALS },
      workspace: { applyEdit: true },
    };
    const editor = await Editor.start({}, { capabilities });
    const [action] = await (await editor.open("a.js", MIN_BY_LOOP)).actionsAt(MIN_BY_HEAD);
    assert.ok(action?.command && !action.edit);
    const { type } = lsp.CodeActionResolveRequest;
    assert.deepEqual(await editor.connection.sendRequest(type, action), action);
  });
});
