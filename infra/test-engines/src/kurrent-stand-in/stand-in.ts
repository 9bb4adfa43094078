import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import {
  Server as GrpcServer,
  ServerCredentials,
  type sendUnaryData,
  type ServerReadableStream,
} from '@grpc/grpc-js';
import type { Server } from '../engine';
import { LOOPBACK } from '../free-port';
import { append } from './append';
import { Log } from './log';
import {
  appendsService,
  features,
  featuresService,
  readsService,
  type AppendRequest,
  type AppendSessionResponse,
} from './protocol';
import { read, type ReadCall } from './read';

type Features = InstanceType<typeof features.SupportedMethods>;

function featuresOf(version: string): Features {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const hasMultiStreamAppend = major > 25 || (major === 25 && minor >= 1);
  const supported = new features.SupportedMethods().setEventStoreServerVersion(version);
  const add = (path: string): void => {
    const [, service = '', method = ''] = path.toLowerCase().split('/');
    supported.addMethods(
      new features.SupportedMethod().setServiceName(service).setMethodName(method),
    );
  };
  add(readsService.StreamsService.read.path);
  if (hasMultiStreamAppend) add(appendsService.StreamsServiceService.appendSession.path);
  return supported;
}

/**
 * Enough of KurrentDB's gRPC protocol for the real client. It proves our use of that client, not
 * the server. It runs in the test's process, so never wait for a child process synchronously.
 */
export class KurrentStandIn implements Server {
  /** `silent` takes requests and never answers. `losing-replies` appends, but never says so. */
  behaviour: 'answering' | 'silent' | 'losing-replies' | 'refusing-connections' = 'answering';
  /** The `authorization` header of the latest read. */
  lastAuthorisation: string | undefined;
  private readonly log = new Log();
  private readonly grpc = new GrpcServer({ 'grpc.max_receive_message_length': -1 });
  private readonly listener = createServer({ noDelay: true });
  private readonly sockets = new Set<Socket>();
  private readonly subscriptions = new Set<ReadCall>();

  constructor(version: string) {
    this.grpc.addService(featuresService.ServerFeaturesService, {
      getSupportedMethods: (_call: unknown, reply: sendUnaryData<Features>) => {
        if (this.behaviour !== 'silent') reply(null, featuresOf(version));
      },
    });
    this.grpc.addService(readsService.StreamsService, { read: this.read.bind(this) });
    this.grpc.addService(appendsService.StreamsServiceService, {
      appendSession: this.appendSession.bind(this),
    });
    const injector = this.grpc.createConnectionInjector(ServerCredentials.createInsecure());
    this.listener.on('connection', (socket) => {
      this.sockets.add(socket.on('close', () => this.sockets.delete(socket)));
      if (this.behaviour === 'refusing-connections') socket.destroy();
      else injector.injectConnection(socket);
    });
  }

  private read(call: ReadCall): void {
    this.lastAuthorisation = call.metadata.get('authorization')[0]?.toString();
    if (this.behaviour === 'silent') return;
    if (call.request.getOptions()?.hasSubscription()) {
      this.subscriptions.add(call.on('cancelled', () => this.subscriptions.delete(call)));
    }
    read(this.log, call);
  }

  private appendSession(
    call: ServerReadableStream<AppendRequest, AppendSessionResponse>,
    reply: sendUnaryData<AppendSessionResponse>,
  ): void {
    const requests: AppendRequest[] = [];
    call.on('data', (request: AppendRequest) => requests.push(request));
    call.on('end', () => {
      if (this.behaviour === 'silent' || call.cancelled) return;
      const outcome = append(this.log, requests);
      if (this.behaviour === 'losing-replies') return;
      if ('error' in outcome) reply(outcome.error);
      else reply(null, outcome.reply);
    });
  }

  get url(): string {
    return `kurrentdb://${LOOPBACK}:${(this.listener.address() as AddressInfo).port}?tls=false`;
  }

  get subscriptionCount(): number {
    return this.subscriptions.size;
  }

  /** As if another client had appended. Returns the event's position. */
  addEvent(): string {
    return String(this.log.addEmpty('elsewhere', 'SomethingHappened').position);
  }

  addSystemEvents(count: number): void {
    this.log.addSystemEvents(count);
  }

  /** A clean close, which a client sees as the end of its subscription and not as an error. */
  endSubscriptions(): void {
    this.log.listeners.clear();
    for (const call of this.subscriptions) call.end();
    this.subscriptions.clear();
  }

  dropConnections(): void {
    for (const socket of this.sockets) socket.destroy();
    this.subscriptions.clear();
  }

  async listen(): Promise<void> {
    await once(this.listener.listen(0, LOOPBACK), 'listening');
  }

  async stop(): Promise<void> {
    const closed = once(this.listener.close(), 'close');
    this.grpc.forceShutdown();
    this.dropConnections();
    await closed;
  }
}

export async function startKurrentStandIn({ version = '25.1.0' } = {}): Promise<KurrentStandIn> {
  const standIn = new KurrentStandIn(version);
  await standIn.listen();
  return standIn;
}
