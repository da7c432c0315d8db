// Prints the secret of each keystore in a file of {password, keystores}, by Lodestar's library.
const { Keystore } = require("@chainsafe/bls-keystore");

const { password, keystores } = JSON.parse(require("fs").readFileSync(process.argv[2], "utf8"));
(async () => {
  for (const text of keystores) {
    console.log(Buffer.from(await Keystore.parse(text).decrypt(password)).toString("hex"));
  }
})();
