// Tells VS Code how to start `rille debug`, which does all the work.
const fs = require("fs");
const os = require("os");
const path = require("path");
const vscode = require("vscode");
// The words that start the Rille that installed this extension.
const installer = require("./installer.json");

const launcher = process.platform === "win32" ? "rille.cmd" : "rille";

function isFile(file) {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}

function fromSetting(setting, folder) {
  const file = path.resolve(folder?.uri.fsPath ?? "", setting.replace(/^~(?=[\\/])/, os.homedir()));
  if (!isFile(file)) {
    throw new Error(`The setting rille.path names ${file}, which is not a file.`);
  }
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "java") : "java";
  return file.endsWith(".jar") ? [java, "-jar", file] : [file];
}

function findRille(folder) {
  const setting = vscode.workspace.getConfiguration("rille", folder).get("path");
  if (setting) {
    return fromSetting(setting, folder);
  }
  if (installer.filter((word) => path.isAbsolute(word)).every(isFile)) {
    return installer;
  }
  const onPath = (process.env.PATH ?? "").split(path.delimiter).map((entry) => path.join(entry, launcher)).find(isFile);
  if (!onPath) {
    throw new Error("Rille was not found. Run 'rille vscode' again, or set rille.path.");
  }
  return [onPath];
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory("rille", {
      createDebugAdapterDescriptor({ workspaceFolder }) {
        const [command, ...args] = findRille(workspaceFolder);
        return new vscode.DebugAdapterExecutable(command, [...args, "debug"], { cwd: workspaceFolder?.uri.fsPath });
      },
    }),
    vscode.debug.registerDebugConfigurationProvider("rille", {
      // With no launch.json, the configuration is empty.
      resolveDebugConfiguration: (folder, given) =>
        given.type ? given : { ...given, ...context.extension.packageJSON.contributes.debuggers[0].initialConfigurations[0] },
    }),
  );
};
